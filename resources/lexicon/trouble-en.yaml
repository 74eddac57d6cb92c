# Natures of distress and kinds of help, in English as sailors and non-native speakers say them.
# The notation is explained in numbers.yaml. Where two wordings overlap, the longer one counts.
format: 1

sets:
  the: the|our|my|a|an|her|his|its|their
  cannot: cannot|cant|not|unable|couldnt|wont|doesnt|dont|isnt|didnt|impossible
  ship: ship|vessel|boat|yacht|craft|catamaran|sailboat|motorboat
  other-ship: ships|vessels|boats|ferry|tanker|freighter|trawler|barge|coaster|tug|carrier|steamer|cutter|fisherman|speedboat|submarine
  obstacle: container|object|whale|buoy|log|trunk|something|pier|bridge|iceberg|ice|debris|platform|turbine|breakwater|jetty|wreck|obstacle|obstruction|pontoon|beacon|quay|wall|pile
  room: cabin|bilge|bilges|hull|hold|saloon|engine|forepeak|galley|compartment|interior|cockpit|bow|stern
  shallows: rocks|rock|reef|reefs|sandbank|sandbanks|sandbar|shoal|shoals|mud|mudbank|mudflat|mudflats|shallows|shallow|sands|ledge|stones|seabed|coral|skerry
  shore: ground|sand|bank|beach|shore|bottom|bar|land|coast|cliffs
  raft: liferaft|liferafts|raft|rafts|lifeboat|lifeboats|dinghy|tender
  move: taking|take|took|taken|going|go|gone|went|getting|get|got|moving|move|climbing|climb|stepping|step|transferring|transfer|jumping|jump|escaping
  launch: launching|launched|launch|boarding|boarded|entering|enter|entered|deploying|deployed|manning|inflating
  someone: man|men|person|persons|people|crew|crewman|crewmember|member|woman|child|boy|girl|someone|somebody|skipper|captain|wife|husband|son|daughter|friend|sailor|passenger|guest|swimmer|diver|helmsman|mate|one
  fell: fell|fallen|falls|fall|falling|felt|went|gone|washed|swept|knocked|thrown|lost|jumped|slipped
  limb: leg|legs|arm|arms|ankle|wrist|rib|ribs|hand|hands|foot|finger|fingers|thumb|hip|bone|bones|collarbone|head|neck|back|shoulder|knee|jaw|nose|skull|face|himself|herself
  engine: engine|engines|motor|motors|machine|machinery|gearbox|propulsion|outboard|diesel|transmission
  steering: rudder|rudders|steering|steerage|helm|tiller|wheel
  failed: failure|failed|fails|fail|failing|broken|broke|breaks|breakdown|dead|trouble|troubles|problem|problems|damage|damaged|defect|defective|kaput|kaputt|disabled|malfunction|malfunctioning|fault|faulty|inoperative|inoperable|unserviceable|gone|lost|loss|seized|destroyed|useless|blocked
  work: work|working|works|function|functioning|functions|operational|operating|respond|responding|react|reacting|turn|turning|go|going
  need: need|needs|needed|require|requires|request|requesting|requiring|requests|want|send|ask|asking|like
  needed: required|needed|requested|necessary|wanted
  rescuers: rescue|rescued|rescuing|lifeboat|lifeboats|pump|pumps|firefighters|firefighting|fireboat|navy|warship|police|salvage|coastguard|sar|protection|escort

cues:
  nature:
    fire:
      - fire|fires|fier|afire|ablaze|aflame|alight|blaze|blazing|burning|burns|flames|flame|ignited|inferno|smoke|smouldering|smoldering
      - explosion|explosions|exploded|exploding|explodes
      - blew|blown up
      - "$ship|$room|battery|batteries|wiring|cables|stove ~2 burn|burnt|burned|smoking"
      - "fire [is] out of control"
      - "fire [is] not|isnt [yet] out|extinguished"
      - "$cannot|trying|try|tried|failed ~2 put out the fire"
    flooding:
      - flooding|flooded|flood|floods|leak|leaks|leakage|leaky|leaking|leaked|holed|swamped|swamping|awash|waterlogged|ingress|inrush|bailing
      - "taking|take|takes|took|taken|making|make|makes|shipping|letting ~4 water|seawater"
      - "getting|get|got [a] [lot|much] [of] water|seawater"
      - "water|seawater ~3 coming|comes|came|come|pouring|pours|entering|enters|entered|rising|rises|rushing|flowing|flows|gushing|streaming|breaking|breaks|running|runs|getting|gets|filling|inside|intake|inflow|influx|entry|intrusion|penetration|penetrating|inlet"
      - "water|seawater [is] in|into|inside ~2 $ship|$room"
      - "sea ~1 coming|comes|pouring|rushing|getting in|into"
      - water on board
      - "much|lot|lots|feet|foot|metre|metres|inches|centimetres [of] water|seawater in|inside|below|aboard"
      - water onboard|aboard|below|inbreak
      - water break in
      - "water ~2 above|over|to ~1 floorboards|floor|sole|knees|bunks"
      - "intake|inflow|influx|entry|intrusion of water|seawater"
      - "full|filling|fills|filled [up] of|with water|seawater"
      - "$ship|$room|are ~2 filling|fills"
      - "$room ~3 under water"
      - "$room ~3 underwater"
      - "hole|holes|crack|breach|gash ~4 hull|bow|stern|$ship|side|waterline|bottom"
      - have|has|got a hole
      - big|large hole
      - "hull ~3 breach|breached|cracked|holed|broken|split|punctured|ruptured|pierced|torn|open"
      - "seacock|seacocks|hatch|gland|fitting ~3 broken|failed|burst|sheared"
      - "bilge|bilges ~2 overflowing|full"
      - "pump|pumps ~3 cope|coping|overwhelmed"
      - "pump|pumps ~1 $cannot keep|keeping up"
    collision:
      - collision|collided|collide|collides|colliding|rammed|ramming|allision|crash|crashed
      - "hit|struck|bumped|smashed|hitted ~4 $ship|$other-ship|$obstacle"
      - "been|were|was|got|are hit|struck"
      - hit|struck by a|an|another
      - hit|hits|struck|clipped us|me
      - t boned
      - "ran|run|sailed|drove|driven|motored|steamed|ploughed|slammed|banged down|into|against ~3 $ship|$other-ship|$obstacle|us|me|side|bow|stern"
      - "been|were|was|got run down|over"
      - ran|run us down|over
      - "contact|impact|accident with ~3 $ship|$other-ship|$obstacle"
    grounding:
      - aground|grounded|grounding|stranded|stranding|beached|shipwrecked
      - "are|is|ran|run|gone|went|hard a ground"
      - "ran|run|running|driven|washed|blown|gone|went|are ashore"
      - "on|onto|upon [to] [the|a|some] $shallows"
      - "on|onto|upon [the|a] sand|mud bank|bar|flat|flats"
      - "hit|struck|touched|hitting|touching|touch|pounding ~3 $shallows|bottom|ground|sand|bank"
      - "ran|run|stuck|sitting|sit|sits|fast|driven|washed|thrown|sailed [up] on|onto|into|in|to ~2 $shallows|$shore"
      - "are|is on [the] ground|beach"
      - ground|bottom contact
      - "are|keel [is] stuck"
      - high and dry
    listing:
      - listing|lists|capsize|capsized|capsizing|capsizes|capsise|capsised|capsising|overturn|overturned|overturning|upturned|heeling|inverted|turtled|flipped|knockdown|pitchpoled
      - "heavy|severe|dangerous|strong|bad|big|serious|increasing|a|degree|degrees|port|starboard|have|has list|heel|tilt"
      - "list|heel ~2 to port|starboard"
      - list of|increasing
      - we list
      - knocked down
      - "turn|turned|turning|roll|rolled|rolling|keel|keeled|keeling|heeled|tip|tipping|tipped|leaning over|turtle"
      - "lean|leaning|leans|tilting|tilted|heeled|inclined|inclining heavily|badly|dangerously|strongly|to"
      - "$ship|are ~1 tilting|tilted|leaning"
      - upside down
      - on her|our|its side
      - on her|our beam ends
      - "lying|lies on the side"
      - "lost|losing ~1 keel|stability"
      - "cargo ~1 shifted"
    sinking:
      - sinking|sink|sinks|sunk|sank|sunken|foundering|foundered|founder
      - going|goes|go|went|gone down|under
      - "going|goes|go to the bottom"
      - "$ship|are ~2 submerged|submerging"
      - "$cannot stay|remain|keep ~2 afloat"
      - "losing|lost [all] buoyancy"
      - settling by|in|deeper|lower
      - low in the water
      - breaking up
    adrift:
      - adrift|drifting|drift|drifts|drifted|disabled|dismasted|dismasting|unmanoeuvrable|unmaneuverable|immobilised|immobilized|nuc
      - not under command
      - "$ship|are [is] not under control"
      - "$ship|are [is] out of control"
      - "$cannot|longer [able] [to] manoeuvre|maneuver|manoeuver|manouver|maneuvre|manoeuvrable|maneuverable"
      - "we|$ship ~1 $cannot [able] [to] move"
      - dead in the water
      - "sails|sail ~2 torn|blown|ripped|shredded"
      - "lost|without|no [all] control"
      - helpless
      - "lost|broken|broke ~1 mast|rig"
      - "mast|rig ~2 broken|broke|down|lost|gone|snapped"
      - "no|lost|without [all] [means] [of] propulsion"
      - "dragging ~1 anchor"
      - "anchor ~1 dragging|drags"
      - "anchor ~1 $cannot hold|holding"
      - "being blown|swept|carried|pushed|set onto|towards|ashore|out|offshore"
    abandoning:
      - abandon|abandoning|abandoned|abandons|abandonment
      - "$move to|into|in ~1 $raft"
      - "$move to|into|in ~1 life|survival|rescue raft|rafts|boat|boats|craft|island"
      - taking|take|took to the boats
      - "$launch ~1 $raft"
      - "$launch ~1 life|survival raft|rafts|boat|boats|craft"
      - "are|now|all|is in $the liferaft|liferafts|raft|lifeboat"
      - "are|now|all|is in $the life raft|rafts|boat"
      - "leaving|leave|leaves|left|evacuating|evacuate|quitting|quit [$the] [sinking|burning] $ship"
      - "give|giving|gave up [$the] $ship"
      - "get|getting off $the $ship"
    piracy:
      - pirates|pirate|piracy|hijacked|hijack|hijacking|hijackers|highjacked|robbers|robbery|robbed|attackers|attacked|attacking|gunmen|gunfire|bandits|hostage|hostages|kidnapped|intruders|boarders|terrorists
      - under|armed attack
      - attack by|from
      - attack|attacks us
      - under fire
      - "armed men|man|people|persons|gang|group|boat|boats|skiff|skiffs|thieves"
      - "being|been boarded|chased|shot|threatened|pursued"
      - "trying|try|attempting to board"
      - boarding us
      - boarded by
      - shooting|firing|shoot|shot|fired at|on|upon
      - shots fired
      - "with guns|weapons|knives|rifles|machetes|firearms"
    man-overboard:
      - overboard|mob
      - over board|bord
      - m o b
      - "$fell over the side|rail|railing|stern|guardrail"
      - "$someone over the side"
      - "$someone ~3 in|into [the] water|sea|river"
      - "$fell off|from ~1 $ship|deck|board"
      - "fell|fallen|falls|fall|slipped|jumped|swept|washed|thrown in|into [the] water|sea|river|ocean"
      - "$someone [has] fell|fallen in|off"
      - "lost|missing a|one|our $someone"
      - "$someone [is] missing|lost from|at $the|sea"
    undesignated:
      - undesignated|unspecified
      - in distress|danger|trouble|difficulty|difficulties
      - "grave|imminent ~2 danger"
    medical:
      - injured|injury|injuries|hurt|wounded|wound|unconscious|unresponsive|bleeding|bleeds|illness|sick|seasick|unwell|fracture|fractured|concussion|concussed|stroke|seizure|seizures|convulsions|fever|hypothermia|hypothermic|collapsed|fainted
      - poisoning|poisoned|allergic|anaphylaxis|anaphylactic|appendicitis|diabetic|asthma|pain|pains|scalded|vomiting|cpr|resuscitation|resuscitating|dislocated|patient|cardiac|infarct|infarction|epileptic|dehydrated
      - choking|coma|paralysed|paralyzed|heatstroke|sunstroke|infection|electrocuted|haemorrhage|hemorrhage|laceration|amputated|severed|overdose|stung|trauma|colic|heartattack|sickness|disease|decompression|nausea|dizzy|delirious|pregnant|defibrillator|stabbed|drowning|drowned|whiplash|angina|epilepsy
      - been|was bitten
      - "$someone|he|she is dying"
      - "is|are|very|seriously|severely|critically|taken|fell|fallen|feels|feeling|became|an ill"
      - "$someone ill"
      - heart attack|problem|problems|failure|condition|trouble
      - "broken|broke|cut|crushed|burnt|burned|sprained|banged ~2 $limb"
      - "$limb ~1 broken|crushed"
      - deep|bad|severe|serious cut|cuts
      - "$cannot|stopped|difficulty|difficulties|trouble|hardly [to] breathing|breathe"
      - breathing problem|problems|difficulty|difficulties
      - short|shortness of breath
      - "severe|serious|bad|degree|has|suffered|with burns"
      - "badly|severely|seriously burnt|burned"
      - medical emergency|problem|case|situation|issue|incident|condition
      - "lost|loss|losing [of] [a] [lot] [of] consciousness|blood"
      - not conscious|responsive
      - no|weak pulse
      - in labour|labor|shock
      - electric shock
      - having|had a fit
      - "fell|fallen down|from the companionway|stairs|steps|ladder|mast|hatch"
      - passed|knocked|blacked out
      - "hit|struck [on] [the|his|her] head"
      - "hit|struck by the boom"
    engine-failure:
      - "$engine ~3 $failed|died|dies|stopped|stop|stops|stalled|stalls|overheated|overheating|down|stopping|stalling|blown|quit|refuses|dying"
      - "$engine ~2 $cannot ~2 $work|start|starts|starting|run|running|restart|restarted|started"
      - "$engine ~1 no longer|more $work|runs|running|starts"
      - "$engine ~1 out of order|action|service"
      - "$engine [is|are|has|have|went|just] [cut|conked|given|gave] out"
      - "$engine ~1 packed|given|gave up|in"
      - "no|lost|without|dead|broken|failed|damaged|defective|seized|disabled [$the|all|both] [main] engine|engines|motor|propulsion"
      - "no|lost|without [all] power"
      - power failure|loss
      - "loss|failure|breakdown|damage of|to [$the] [main] $engine|power"
      - "problem|problems|trouble with [$the] $engine"
      - "$cannot [to] start|restart|use [$the] $engine"
      - "$cannot [to] get $the $engine ~1 started|start|going|running"
      - broken|broke down
      - breakdown|blackout
      - mechanical failure|problem|trouble
      - "out of fuel|diesel|petrol|gas|gasoline"
      - "no [more] fuel|diesel|petrol"
      - "propeller|prop|screw|shaft ~3 fouled|blocked|lost|broken|jammed|damaged|entangled|tangled"
      - "fouled|blocked|lost|broken [$the] propeller|prop"
      - "rope|line|net ~3 propeller|prop|screw"
    steering-failure:
      - "$steering ~3 $failed|jammed|jams|stuck|snapped|parted|missing|bent|off|locked|sheared"
      - "$steering ~2 $cannot|longer ~1 $work|answer|answering|move|possible"
      - "$steering ~2 out"
      - "no|lost|without|broken|broke|damaged|jammed|failed|defective [$the|all] $steering"
      - "loss|failure|damage of|to [$the] $steering"
      - "problem|problems|trouble with [$the] $steering"
      - "$cannot|longer [able] [to] [be] steer|steered|steerable"
      - "$cannot|longer answer|answering|answers|respond|responding [to] [$the] helm|rudder|wheel"
      - "$steering ~2 no function|effect|response"
      - rudderless|unsteerable

  help:
    immediate:
      - assistance|help|assist|aid|support|sos
      - "$need|immediate|urgent|for|be|call|alert ~2 $rescuers"
      - "$need|call ~2 fire brigade|boat|fighting|fighters|service"
      - "$need|call ~2 life|coast boat|guard"
      - "$need ~2 $ship ~1 stand|standing by"
      - rescue|save us|me|our
      - "$rescuers ~1 $needed"
      - "come ~2 quickly|quick|immediately|fast|now|soon"
      - please come|hurry|rescue
      - "need you here|now|immediately|urgently"
      - send|need someone|somebody
      - "send ~1 $ship"
    tow:
      - "tow|towing|towage|towed|towline [assistance|help]"
      - "$need|for ~2 tug|tugs|tugboat|towboat"
      - "tug|tugboat assistance|help|$needed"
      - "pull|haul|drag|tug us|me"
      - "pulled|pull|dragged|hauled off|free|in|into|to"
    medical-advice:
      - "medical|telemedical|radiomedical|doctors|doctor|medic ~1 advice|advise|consultation|guidance|instructions|information|opinion"
      - "medical|telemedical assistance|help|aid|support|attention"
      - "advice|advise|instructions|guidance ~3 aid|treat|treatment|doctor|physician"
      - first aid advice|instructions
      - radio medical|doctor
      - medico|tmas|telemedicine
      - "$need|speak|talk|connect|connection|through|contact|consult|consultation|call ~4 doctor|physician|medic"
      - "doctor ~1 $needed"
    evacuation:
      - evacuation|evacuate|evacuated|medevac|medivac|casevac|airlift|airlifted|airlifting|winching|evacuating|helicopter|helikopter|heli|chopper|ambulance|paramedic|paramedics|winched|hospitalisation|hospitalization
      - "medical assistance|help|aid|attention|transport|transfer"
      - "taken|take|taking|lifted|lift|brought|get|bring|winch|transfer|transferred ~2 off|ashore"
      - "flown|fly ~1 out|ashore"
      - "to|into|needs [a|the] hospital"
      - "picked|pick ~2 up"
    lookout:
      - lookout
      - look out
      - "keep|keeping|maintain|post ~3 watch|eye|eyes"
      - sharp|good watch
      - "look|looking|search|searching|watch [out] for"
      - "to|please search"
      - "report ~2 sightings|sighting"
      - "assist|help|assistance|join ~2 search|searching|find|finding|look"

  # Wordings that hold a word from above, and do not mean it.
  mask:
    - fire extinguisher|extinguishers|blanket|brigade|service|boat|fighting|fighters|pump|drill|department
    - "fire [is|was|has] [been] [now] out|extinguished"
    - extinguished the fire
    - put out the fire
    - under fire
    - "will|to|ill|can|shall|we fire ~3 flare|flares|rocket|rockets"
    - "orange smoke [signal|flare]"
    - smoke signal|signals|flare|flares|float
    - "burning|burn ~2 flare|flares"
    - "severe|serious|bad|degree|has|suffered|with burns"
    - "fire|flooding|leak|sinking is not the|our|a"
    - "not|dont think|believe ~4 sinking|sink|fire|burning|aground|flooding|leaking|listing|drifting"
    - brand new
    - "sun|wind|tide|barometer|pressure|temperature [is] going|goes|went|gone down"
    - "fuel|oil|diesel|gas|petrol leak|leaks|leakage|leaking"
    - leaking fuel|oil|diesel|gas|petrol
    - flood tide|stream
    - drinking|fresh water
    - "hit|struck by the boom"
    - "avoid|avoided [a] collision"
    - "assistance|help|tow|evacuation [is] not|no [longer] $needed"
    - "engine|motor [is] [still|now] running|working|ok|okay|fine [again]"

# Natures that commonly come together. Three or more with no such link between any two are a list, not a report.
related:
  sinking: [fire, flooding, collision, grounding, listing, abandoning, adrift, engine-failure, steering-failure, man-overboard]
  flooding: [collision, grounding, listing, abandoning, adrift, engine-failure, steering-failure]
  abandoning: [fire, collision, grounding, listing, piracy, adrift, man-overboard]
  listing: [collision, grounding, adrift, man-overboard]
  adrift: [fire, collision, grounding, engine-failure, steering-failure]
  engine-failure: [fire, grounding, steering-failure]
  steering-failure: [collision, grounding]
  man-overboard: [collision]
  medical: [fire, flooding, collision, grounding, listing, sinking, adrift, abandoning, piracy, man-overboard]
  undesignated: [fire, flooding, collision, grounding, listing, sinking, adrift, abandoning, piracy, man-overboard, medical, engine-failure, steering-failure]
