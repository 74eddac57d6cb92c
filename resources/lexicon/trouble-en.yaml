# Natures of distress and kinds of help, in English as sailors and non-native speakers say them.
# The notation is explained in numbers.yaml. Where two wordings overlap, the longer one counts.
format: 1

cues:
  nature:
    fire:
      - fire|fires|afire|ablaze|alight|blaze|blazing|burning|burns|flames|flame|explosion|explosions|exploded|exploding|smouldering|smoldering
      - smoke|smoking
      - blew|blown up
      - "boat|yacht|ship|vessel|engine|cabin|galley ~2 burn|burnt|burned"
      - "fire [is] out of control"
      - "fire [is] not|isnt [yet] out|extinguished"
    flooding:
      - flooding|flooded|flood|floods|leak|leaks|leakage|leaky|leaking|holed|swamped|awash|waterlogged|ingress
      - "taking|take|takes|took|taken|making|make|makes|shipping|getting|get ~4 water|seawater"
      - "water|seawater ~3 coming|comes|pouring|pours|entering|enters|rising|rises|rushing|flowing|flows|gushing|streaming|breaking|running|getting|filling|inside|intake|inrush|inflow|entry|intrusion"
      - "water|seawater in|into|inside ~2 boat|ship|yacht|vessel|cabin|bilge|bilges|hull|hold|saloon|engine|forepeak"
      - water on board
      - water above|over ~1 floorboards|floor|sole
      - "full|filling|fills [up] of|with water|seawater"
      - "hole|holes|crack|breach|gash ~4 hull|bow|stern|boat|ship|side|waterline|bottom"
      - "hull ~3 breach|breached|cracked|holed|broken|split|punctured|ruptured"
      - "seacock|seacocks|hatch ~3 broken|failed|burst|sheared"
      - "pump|pumps ~3 cope|coping|overwhelmed"
      - "pump|pumps cannot|cant keep up"
    collision:
      - collision|collided|collide|colliding|rammed|allision|crash|crashed
      - "hit|struck|bumped|smashed ~4 ship|vessel|boat|yacht|container|object|whale|ferry|tanker|freighter|trawler|barge|buoy|log|something|pier|bridge|coaster|iceberg|debris|motorboat|sailboat|platform|turbine|breakwater|jetty"
      - "been|were|was|got hit|struck"
      - hit|struck by a|an|another
      - hit|struck|rammed us
      - "ran|run down|into ~3 ship|vessel|boat|yacht|container|object|ferry|tanker|freighter|trawler|us"
      - "been|were|was|got run down|over"
      - ran us down|over
    grounding:
      - aground|grounded|grounding|stranded|stranding|beached|shipwrecked
      - "ran|run|running|driven|washed|blown|gone|went ashore"
      - "on|onto|upon [to] [the|a|some] rocks|rock|reef|sandbank|sandbar|shoal|shoals|mud|mudbank|mudflat|mudflats|shallows|sands"
      - "hit|struck|touched|hitting|touching ~3 rock|rocks|reef|bottom|ground|sandbank|sandbar|shoal|seabed"
      - "ran|run|stuck|sitting|sit|fast on|onto|into|in ~2 ground|sand|bank|beach|rocks|rock|reef|sandbank|mud|bottom"
      - are|is on ground
      - high and dry
    listing:
      - listing|capsize|capsized|capsizing|capsizes|capsise|capsised|overturned|overturning|heeling|inverted|turtled
      - "heavy|severe|dangerous|strong|bad|big|serious|increasing|a|degree|degrees|port|starboard list"
      - list to|of
      - lists
      - knocked down
      - knockdown
      - "turned|turning|rolled|rolling|keeled|keeling|heeled|tipping|tipped|leaning over|turtle"
      - "leaning|tilting|tilted|heeled heavily|badly|dangerously|to"
      - upside down
      - on her|our|its side
      - "lost ~1 keel|stability"
      - "cargo ~1 shifted"
    sinking:
      - sinking|sink|sinks|sunk|sank|sunken|foundering|foundered|founder
      - going|goes|go|went|gone down|under
      - "cannot|cant|not stay|remain|keep ~1 afloat"
    adrift:
      - adrift|drifting|drift|drifts|drifted|disabled|dismasted|unmanoeuvrable|unmaneuverable|immobilised|immobilized
      - not under command|control
      - "unable|cannot|cant|not [able] [to] manoeuvre|maneuver|manoeuver|manouver|maneuvre|move|manoeuvrable|maneuverable"
      - dead in the water
      - "lost|broken|broke ~1 mast|rig"
      - "mast|rig ~2 broken|broke|down|lost|gone|snapped"
      - "no|lost|without [all] propulsion"
      - "dragging ~1 anchor"
      - "anchor ~1 dragging"
    abandoning:
      - abandon|abandoning|abandoned|abandons|abandonment
      - "taking|take|took|taken|going|go|getting|get|moving|climbing|stepping|transferring to|into|in ~1 liferaft|liferafts|raft|rafts|lifeboat|lifeboats|dinghy"
      - "taking|take|took|taken|going|go|getting|get|moving|climbing|stepping to|into|in ~1 life raft|rafts|boat|boats"
      - "launching|launched|boarding|boarded|entering|enter|entered|deploying|deployed ~1 liferaft|liferafts|raft|lifeboat"
      - "launching|launched|boarding|boarded|entering|enter|entered|deploying|deployed ~1 life raft|rafts|boat"
      - "are|now|all in the|our|a liferaft|raft|lifeboat"
      - "are|now|all in the|our|a life raft|boat"
      - "leaving|leave|left|evacuating|quitting [the|our] ship|boat|yacht|vessel"
    piracy:
      - pirates|pirate|piracy|hijacked|hijack|hijacking|hijackers|robbers|robbery|robbed|attackers|attacked|attacking|gunmen|gunfire|bandits
      - under|armed attack
      - under fire
      - "armed men|people|persons|boarders|gang|intruders|boat|boats|skiff|skiffs"
      - "being|been boarded|chased|shot|threatened"
      - shooting|firing at|on
      - "men|people with guns|weapons|knives|rifles"
    man-overboard:
      - overboard|mob
      - over board
      - m o b
      - "fell|fallen|went|gone|washed|swept|knocked|thrown|lost|jumped over the side|rail|stern"
      - "man|person|persons|people|crew|crewman|crewmember|member|woman|child|someone|somebody|skipper|wife|husband|swimmer|one ~3 in|into [the] water|sea"
      - "fell|fallen|swept|washed off|from ~1 boat|yacht|ship|deck|vessel"
      - "fell|fallen in|into [the] water|sea"
      - "lost|missing a|one man|person|crewman|crewmember|crew"
    undesignated:
      - undesignated|unspecified
      - in distress|danger|trouble
      - "grave|imminent ~2 danger"
    medical:
      - injured|injury|injuries|hurt|wounded|wound|unconscious|unresponsive|bleeding|bleeds|ill|illness|sick|fracture|fractured|concussion|stroke|seizure|seizures|fever|hypothermia|hypothermic|collapsed|fainted|poisoning|poisoned|allergic|anaphylaxis|anaphylactic|appendicitis|diabetic|asthma|pain|pains|scalded|vomiting|cpr|dislocated|patient|cardiac|epileptic|dehydrated
      - heart attack|problem|problems|failure|condition|trouble
      - "broken|broke|cut|crushed|burnt|burned ~2 leg|legs|arm|arms|ankle|wrist|rib|ribs|hand|foot|finger|fingers|hip|bone|collarbone|head|neck|back|shoulder"
      - "leg|arm|ankle|wrist|ribs|hand|foot ~1 broken"
      - "not|stopped|difficulty|trouble|cannot|cant breathing|breathe"
      - breathing problems|difficulties
      - "severe|serious|bad|degree|has|suffered burns"
      - medical emergency|problem|case|situation|issue|incident
      - "lost|loss [of] consciousness"
      - "hit|struck [on] [the] head"
      - "hit|struck by the boom"
    engine-failure:
      - "engine|engines|motor|machine|machinery|gearbox|propulsion|outboard|diesel ~3 failure|failed|fails|fail|broken|broke|breakdown|dead|died|stopped|stalled|seized|trouble|problem|problems|damage|damaged|defect|defective|kaput|kaputt|overheated|overheating|down|disabled|malfunction|fault|faulty|quit|inoperative|inoperable|unserviceable|gone|lost"
      - "engine|engines|motor|machine|outboard ~2 not|wont|doesnt|dont|isnt|cannot|cant ~1 start|starting|work|working|run|running|restart|restarted|started|function|functioning|operational"
      - "engine|engines|motor|machine ~1 no longer|more works|working|runs|running|starts"
      - "engine|engines|motor|machine ~1 out of order|action|service"
      - "engine|engines|motor ~1 cut|conked|given|gave|packed out|up"
      - "no|lost|without|dead|broken|failed|damaged|defective|seized|disabled [our|the|all|main|my] engine|engines|motor|propulsion"
      - "no|lost|without [all] power"
      - "loss|failure|breakdown of [the|our|main] engine|engines|power|propulsion|motor"
      - "problem|problems|trouble with [the|our|my] engine|motor|machine"
      - "cannot|cant|unable [to] start|restart [the|our|my] engine|motor"
      - broken|broke down
      - breakdown|blackout
      - mechanical failure|problem|trouble
      - "out of fuel|diesel|petrol|gas"
      - no fuel|diesel
      - "propeller|prop|screw|shaft ~3 fouled|blocked|lost|broken|jammed|damaged|entangled"
      - "fouled|blocked|lost|broken [our|the] propeller|prop"
      - "rope|line|net ~3 propeller|prop|screw"
    steering-failure:
      - "rudder|steering|helm|tiller|wheel ~3 failure|failed|fails|broken|broke|lost|gone|jammed|stuck|damage|damaged|defect|defective|blocked|snapped|problem|problems|trouble|kaput|disabled|malfunction|inoperative|parted|missing|bent|seized|off"
      - "rudder|steering|helm ~2 not|wont|doesnt|isnt ~1 work|working|respond|responding|function|functioning|answer|answering|turn|move"
      - "rudder|steering ~2 out of order|action"
      - "no|lost|without|broken|broke|damaged|jammed|failed|defective [our|the|all|my] rudder|steering|steerage|helm|tiller"
      - "loss|failure of [the|our] rudder|steering|steerage"
      - "problem|problems|trouble with [the|our|my] rudder|steering"
      - "cannot|cant|unable|not [able] [to] steer"
      - no longer steer
      - rudderless

  help:
    immediate:
      - assistance|help|assist|aid|support|sos
      - "need|require|request|requesting|requiring|want|send|immediate|urgent|for|be ~2 rescue|rescued|rescuing|lifeboat|lifeboats|pump|pumps|firefighters|fireboat|navy|police|salvage|coastguard"
      - "need|require|request|send ~2 fire brigade|boat|fighting|fighters|service"
      - "need|require|request|send ~2 life boat"
      - rescue|save us|me
      - "rescue|lifeboat|pump|pumps ~1 required|needed|requested"
      - "come ~1 quickly|quick|immediately|fast"
      - send someone|somebody
    tow:
      - "tow|towing|towage|towed|towline [assistance|help]"
      - "need|require|request|requesting|requiring|want|send|for ~2 tug|tugs|tugboat|towboat"
      - "tug|tugboat assistance|required|needed|requested|help"
      - "pull|haul us|me"
      - "pulled|pull off|free"
    medical-advice:
      - "medical|telemedical|radiomedical|doctors|doctor|medic ~1 advice|advise|consultation|guidance|instructions"
      - "medical|telemedical assistance|help|aid|support|attention"
      - radio medical
      - medico|tmas|telemedicine
      - "speak|talk|advice|connect|need|require|request|contact|consult|call ~4 doctor|physician|medic"
      - "doctor ~1 required|needed"
    evacuation:
      - evacuation|evacuate|evacuated|medevac|medivac|airlift|airlifted|helicopter|ambulance|winched
      - "medical assistance|help|aid|attention"
      - "taken|take|lifted|lift|brought|get|bring ~2 off|ashore"
      - "to|into [a|the] hospital"
      - "picked|pick ~1 up"
    lookout:
      - lookout
      - look out
      - "keep|keeping|maintain ~3 watch|eye|eyes"
      - "look|looking|search|searching|watch [out] for"
      - "report ~2 sightings|sighting"
      - "assist|help ~2 search"

  # Wordings that hold a word from above, and do not mean it.
  mask:
    - fire extinguisher|extinguishers|blanket|brigade|service|boat|fighting|fighters|pump|drill|department
    - "fire [is|was|has] [been] [now] out|extinguished"
    - "extinguished the fire"
    - put out the fire
    - under fire
    - "orange smoke [signal|flare]"
    - smoke signal|signals|flare|flares|float
    - "burning|burn ~2 flare|flares"
    - "severe|serious|bad|degree|has|suffered burns"
    - "fuel|oil|diesel|gas|petrol leak|leaks|leakage|leaking"
    - leaking fuel|oil|diesel|gas|petrol
    - flood tide|stream
    - drinking|fresh water
    - "hit|struck by the boom"
    - "avoid|avoided [a] collision"
    - "assistance|help|tow|evacuation [is] not|no [longer] required|needed|necessary"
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
