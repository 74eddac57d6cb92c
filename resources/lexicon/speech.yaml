# The small words of a call, ships and their people, in English and German. The notation is explained in numbers.yaml.
format: 1

cues:
  # Lead-ins, hesitations and other words that are never a finding and never a name.
  filler:
    - a|an|the|i|im|we|were|weve|our|my|me|us|you|your|it|its|this|that|there|he|she|they|is|are|am|was|be|been|have|has|had
    - in|at|on|of|to|from|for|with|by|and|or|but|now|here|please|about|approximately|approx|near|also|will|can
    - position|pos|psn|posn|current|present|last|known|located|location|gps|coordinates|name|named|called|number|date|vhf
    - request|requesting|require|requiring|need|needing|want|would|calling
    - um|er|ok|okay|so|well|sorry|roger|hello|thanks|stop|break
    - thank you
    - good morning|afternoon|evening|day
    - der|die|das|den|dem|des|ein|eine|einen|einem|einer|ich|wir|uns|mich|sie|es|mein|meine|unser|unsere|ist|sind|bin|habe|haben|hat
    - bei|auf|an|am|von|vom|zu|zum|zur|mit|und|hier|jetzt|bitte|etwa|befinden|befinde|standort|fluss|strom|ukw|datum
    - benötigen|benötige|brauchen|brauche|erbitte|erbitten|möchte|möchten|danke|hallo|moin
    - guten morgen|tag|abend
    - german|british|swiss|dutch|danish|swedish|french|austrian|deutsche|deutsches
  # Dropped wherever they stand, even inside a number.
  hesitation: [uh|uhm|umm|erm|ehm|äh|ähm|öhm|hm|hmm|figures]
  article: [the|der|die|das|den|dem|des]
  and: [and|und|plus|sowie]
  correction: ["[mistake|sorry] correction", sorry i mean, "[i] correct myself", i correct|mean, korrektur|berichtigung|berichtige|korrigiere|verbessere, ich berichtige|korrigiere|verbessere]
  repeat: ["[i] repeat", "[i] say again", repeating, "[ich] wiederhole"]
  spell: ["[i] spell", spelled|spelt|spelling|buchstabiert, "[ich] buchstabiere"]
  call-sign-label: ["callsign|rufzeichen|cs [is|ist]", "call sign [is]", c s]
  mmsi-label: ["mmsi|mssi [number|no|nr|nummer] [is|ist]", m m s i, mike mike sierra india, maritime mobile service identity]
  own-label: ["my|our|mein|meine|unser|unsere callsign|rufzeichen|mmsi [number|nummer] [is|ist|lautet]", "my|our call sign [is]"]
  channel-label: ["[vhf|ukw] channel|ch|chan|kanal|k [number] [is]", vhf|ukw|arbeitskanal]

  ship-type:
    any: [yacht|jacht|vessel|ship|boat|craft|schiff|boot|sportboot|fahrzeug|kleinfahrzeug|catamaran|katamaran|trimaran, pleasure craft|boat]
    sail: [sailing|sail yacht|vessel|boat|ship|catamaran, sailboat|sailingyacht|sailingvessel|sloop|ketch|schooner|sy|sv, s y|v,
           segelyacht|segeljacht|segelboot|segelschiff|jollenkreuzer]
    motor: [motor|power yacht|vessel|boat|ship|cruiser, motorboat|motoryacht|motorjacht|motorvessel|powerboat|speedboat|mv|ms|mb, m y|v|s,
            motorboot|motorschiff|hausboot|kajütboot|rib]
    fishing: [fishing vessel|boat|cutter, trawler|fv|fischkutter|kutter|fischereifahrzeug|fischerboot]
    cargo: [cargo|container ship|vessel, bulk carrier, tanker|freighter|coaster|barge,
            frachter|frachtschiff|tankschiff|gütermotorschiff|tankmotorschiff|containerschiff|schubverband|koppelverband|gms|tms]
    passenger: [passenger|cruise ship|vessel, ferry|fähre|fahrgastschiff|kabinenschiff|fgs]
    work: [tug|tugboat|dredger|schlepper|bagger|lotsenboot|polizeiboot|arbeitsboot, pilot|patrol|police boat|vessel]

  # Counting heads.
  people: [persons|person|people|souls|soul|lives|pax|pob|pers|personen|menschen|leute|leuten, p o b]
  group:
    - adults|adult|children|child|kids|men|man|women|woman|passengers|passenger|guests|crewmembers|sailors|others|boys|boy|girls|girl|teenagers|friends|baby|babies|infant
    - "crew [members|member]"
    - erwachsene|erwachsener|kinder|kindern|kind|mann|männer|frauen|frau|besatzungsmitglieder|crewmitglieder|fahrgäste|passagiere|gäste|jugendliche|mitsegler
  aboard: ["[in] [total] [are|sind] on|an board|bord", "[in] [total] [are] aboard|onboard", "[are] in the liferaft|raft|dinghy", "[are] in the life raft", pob, p o b, in total, insgesamt an bord, of us]
  head-count:
    - "crew|complement|party of"
    - "crew|besatzung|mannschaft consists|besteht of|aus"
    - "pob|personenzahl [is|ist]"
    - "persons|people|souls|crew|personen on|an board|bord [is|are|sind]"
    - "persons|people|souls aboard|onboard [is|are]"
    - "number of persons|people|crew [is]"
    - "anzahl [der] personen"
  # These announce a head count only when nothing else follows the number.
  head-count-hint:
    - "we|there are"
    - "crew|besatzung|persons|personen [is|ist]"
    - "wir sind [zu]"
    - "an bord [sind|befinden|befindet] [sich] [nur]"
    - "on board [we|there] [are|have] [only|just]"
  myself: [myself|me|skipper|ich]
  companion:
    - "my|mein|meine wife|husband|partner|son|daughter|father|mother|brother|sister|friend|girlfriend|boyfriend|mate|child|frau|mann|partnerin|sohn|tochter|vater|mutter|bruder|schwester|freund|freundin|kind"
  dozen: ["[a|one|ein] dozen|dutzend", half a dozen, "[ein] halbes dutzend"]
  alone: [singlehanded|einhand, single handed, alone|allein|alleine on|an board|bord, am alone]
  # Before a number, these make it a part of the crew and not the whole.
  part-of-crew: [lost|including|incl|missing|rescued|recovered|evacuate|davon|darunter|vermissen, of which|whom|them, picked up]
  # After a number, likewise.
  stricken:
    - "[is|are|was|were|has|have|got|ist|sind|wurde|wurden] [been] [badly|seriously|severely|slightly|schwer|leicht] injured|hurt|wounded|missing|unconscious|ill|sick|dead|trapped|burnt|burned|bleeding|seasick|lost|verletzt|vermisst|bewusstlos|krank|tot|schwerverletzt"
    - "[is|are|has|have] [fell|fallen|went|gone|washed] overboard"
    - "[is|are|has|have] [fell|fallen|went|gone|washed] over board|the"
    - "[has|have] fell|fallen|went|gone|collapsed|fainted"
    - "[is|are] in the water|sea"
    - "[ist|sind] über bord"
    - "[ist|sind] im|ins wasser"
    - has|hat|with|mit|suffering|suffers|needs|requires
