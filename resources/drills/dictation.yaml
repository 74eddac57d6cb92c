# Messages to take down: the body of a report, without its call. Each {blank} is drawn, dictated and given a field.
# A passage (`what`, `asks`) is right when the note holds each idea in one of its wordings, in English or German.
# The notation of wordings is explained in lexicon/numbers.yaml.
format: 1

sea:
  - text: "Motor yacht {name}. Call sign {call-sign}. Position {position}. {what}. {persons}. {asks}."
    what:
      says: Fire in the engine room
      ideas:
        fire: ["fire|fires|burn*|ablaze|flames|feuer*|*brand|brennt|brennen*"]
        engine room: ["engine*|motor*|machine*|maschine*"]
    asks:
      says: They require immediate assistance
      ideas:
        assistance: ["assist*|help|aid|rescue|*hilfe*|helfen|rettung|unterstützung"]
  - text: "Sailing yacht {name}. {mmsi}. Position {position}. At {time}. {what}. {asks}."
    what:
      says: The rudder is broken
      ideas:
        rudder: ["rudder*|steering|ruder*|steuerung|lenkung"]
        broken: ["fail*|broke*|break*|dead|trouble|problem*|defect*|damage*|stopped|down|out|*ausfall|ausgefallen|*schaden|defekt|kaputt|streikt|aus", "not working|running", "läuft|geht|funktioniert nicht", "gebrochen|*bruch|lost|verloren"]
    asks:
      says: They require a tow
      ideas:
        tow: ["tow|tows|towing|towed|towage|tug*|*schlepp*"]
  - text: "Fishing vessel {name}. Call sign {call-sign}. {what}. Position {position}. {persons}. {asks}."
    what:
      says: She is flooding after a collision
      ideas:
        flooding: ["flood*|leak*|water|ingress|*wasser*|leck*"]
        collision: ["colli*|crash*|rammed|kollision|kollidiert|zusammenstoß"]
    asks:
      says: Ships with pumps are asked to assist
      ideas:
        pumps: ["*pump*"]
  - text: "Sailing yacht {name}. Call sign {call-sign}. {what}. Position {position}. At {time}. {asks}."
    what:
      says: One person has fallen overboard
      ideas:
        overboard: ["overboard|mob|pob", "over|über board|bord", "in|im [the] water|wasser"]
    asks:
      says: All ships are asked to keep a sharp lookout
      ideas:
        lookout: ["lookout|watch*|ausschau|ausguck", "look|looking out|for"]
  - text: "Cargo ship {name}. Call sign {call-sign}. Reports at {time}. {what}. Position {position}. {asks}."
    what:
      says: Several containers are adrift
      ideas:
        containers: ["container*"]
        adrift: ["drift*|adrift|floating|treib*|*treibend*|vertrieben"]
    asks:
      says: Ships are advised to navigate with caution
      ideas:
        caution: ["caution|careful*|care|vorsicht*|achtung|aufpassen"]
  - text: "Motor yacht {name}. {mmsi}. {what}. Position {position}. {asks}. Answer on {channel}."
    what:
      says: The engine has failed
      ideas:
        engine: ["engine*|motor*|machine*|maschine*"]
        failed: ["fail*|broke*|break*|dead|trouble|problem*|defect*|damage*|stopped|down|out|*ausfall|ausgefallen|*schaden|defekt|kaputt|streikt|aus", "not working|running", "läuft|geht|funktioniert nicht"]
    asks:
      says: They require a tug
      ideas:
        tug: ["tow|tows|towing|towed|towage|tug*|*schlepp*"]
  - text: "Sailing yacht {name}. Call sign {call-sign}. {length}. {what}. Last known position {position}. {asks}."
    what:
      says: She is overdue
      ideas:
        overdue: ["overdue|missing|late|überfällig|vermisst"]
    asks:
      says: Any sighting should be reported to the coastguard
      ideas:
        report: ["report*|inform*|call|tell|contact|meld*"]
        coastguard: ["coastguard|cg|küstenwache", "coast guard"]
  - text: "Tug {name}. Call sign {call-sign}. {what}. Position {position}. On {course}. At {speed}. {asks}."
    what:
      says: She is towing a floating crane
      ideas:
        towing: ["tow|tows|towing|towed|towage|tug*|*schlepp*"]
        crane: ["crane|*kran"]
    asks:
      says: A wide berth is requested
      ideas:
        wide berth: ["wide berth", "clear|distance|away|avoid|abstand|*freihalten|meiden|umfahren|frei"]
  - text: "Catamaran {name}. Call sign {call-sign}. Position {position}. At {time}. {what}. {asks}."
    what:
      says: She has capsized and the crew is in the liferaft
      ideas:
        capsized: ["capsiz*|capsis*|overturned|*kenter*"]
        liferaft: ["*raft|rettungsinsel|rettungsfloß|insel"]
    asks:
      says: Ships nearby are asked to pick up the survivors
      ideas:
        pick up: ["pick*|rescue*|recover*|save|aufnehmen|aufnahme|*bergen|retten|rettung"]
  - text: "Sailing yacht {name}. {mmsi}. Position {position}. {what}. {asks}. She is listening on {channel}."
    what:
      says: The skipper has a broken leg
      ideas:
        broken: ["broke*|fractur*|gebrochen*|*bruch"]
        leg: ["leg|bein*"]
    asks:
      says: They require medical advice
      ideas:
        medical advice: ["medic*|doctor*|ärzt*|arzt*|funkärzt*|funkarzt|medizin*"]
  - text: "Research vessel {name}. Call sign {call-sign}. {what}. Position {position}. Until {time}. {asks}."
    what:
      says: Divers are working under water
      ideas:
        divers: ["diver*|diving|tauch*"]
    asks:
      says: Ships are asked to pass at slow speed
      ideas:
        slow speed: ["slow*|speed|langsam*|geschwindigkeit|fahrt|*wellenschlag|sog"]
  - text: "Sailing yacht {name}. Call sign {call-sign}. {what}. Position {position}. {persons}. {asks}."
    what:
      says: She has lost her mast and is drifting
      ideas:
        mast: ["*mast*"]
        drifting: ["drift*|adrift|floating|treib*|*treibend*|vertrieben"]
    asks:
      says: They require an escort to the nearest port
      ideas:
        escort: ["escort*|accompan*|*geleit*"]
  - text: "Ferry {name}. Call sign {call-sign}. Reports at {time}. {what}. Position {position}. {asks}."
    what:
      says: Red flares have been sighted
      ideas:
        red: ["red|rot*"]
        flares: ["flare*|rocket*|*rakete*|*fackel*|leuchtkugel*|*signal*"]
    asks:
      says: Ships in the area are asked to join the search
      ideas:
        search: ["search*|*such*"]
  - text: "Trawler {name}. {mmsi}. Position {position}. {what}. {persons}. {asks}."
    what:
      says: She is sinking after an explosion
      ideas:
        sinking: ["sink*|sunk|untergang"]
        explosion: ["explo*"]
    asks:
      says: They require a helicopter
      ideas:
        helicopter: ["heli*|helo|chopper|*hubschrauber"]
  - text: "Tanker {name}. Call sign {call-sign}. {what}. Position {position}. Since {time}. {asks}."
    what:
      says: She is not under command
      ideas:
        not under command: ["not under command", "nuc|disabled|manövrierunfähig*"]
    asks:
      says: All ships are asked to keep clear
      ideas:
        keep clear: ["wide berth", "clear|distance|away|avoid|abstand|*freihalten|meiden|umfahren|frei"]
  - text: "Motor yacht {name}. Call sign {call-sign}. Position {position}. {what}. {asks}. Call her on {channel}."
    what:
      says: A fishing net is caught in the propeller
      ideas:
        net: ["net|nets|*net|*netz"]
        propeller: ["prop*|screw|*schraube"]
    asks:
      says: They require a diver
      ideas:
        diver: ["diver*|tauch*"]

inland:
  - text: "Motoryacht {name}. Rufzeichen {call-sign}. Position {position}. {what}. {persons}. {asks}."
    what:
      says: Feuer im Motorraum
      ideas:
        Feuer: ["fire|fires|burn*|ablaze|flames|feuer*|*brand|brennt|brennen*"]
        Motorraum: ["engine*|motor*|machine*|maschine*"]
    asks:
      says: Die Feuerwehr wird benötigt
      ideas:
        Feuerwehr: ["feuerwehr*|*löschboot|firefight*|fireboat", "fire brigade|service"]
  - text: "Sportboot {name}. Rufzeichen {call-sign}. Position {position}. Seit {local-time}. {what}. {asks}."
    what:
      says: Die Maschine ist ausgefallen
      ideas:
        Maschine: ["engine*|motor*|machine*|maschine*"]
        ausgefallen: ["fail*|broke*|break*|dead|trouble|problem*|defect*|damage*|stopped|down|out|*ausfall|ausgefallen|*schaden|defekt|kaputt|streikt|aus", "not working|running", "läuft|geht|funktioniert nicht"]
    asks:
      says: Schlepphilfe wird erbeten
      ideas:
        Schlepphilfe: ["tow|tows|towing|towed|towage|tug*|*schlepp*"]
  - text: "Gütermotorschiff {name}. Rufzeichen {call-sign}. {what}. Position {position}. {asks}. Rückfragen auf {channel}."
    what:
      says: Das Schiff ist auf Grund gelaufen
      ideas:
        auf Grund: ["aground|ground*|stranded|stuck|*grund*|festgefahren|aufgelaufen|gestrandet|fest|festsitz*"]
    asks:
      says: Die Schifffahrt soll langsam vorbeifahren
      ideas:
        langsam: ["slow*|speed|langsam*|geschwindigkeit|fahrt|*wellenschlag|sog"]
  - text: "Fahrgastschiff {name}. Rufzeichen {call-sign}. Position {position}. Um {local-time}. {what}. {asks}."
    what:
      says: Eine Person ist über Bord gefallen
      ideas:
        über Bord: ["overboard|mob|pob", "over|über board|bord", "in|im|ins [the] water|wasser"]
    asks:
      says: Alle Fahrzeuge sollen Ausschau halten
      ideas:
        Ausschau: ["lookout|watch*|ausschau|ausguck", "look|looking out|for"]
  - text: "Tankmotorschiff {name}. Rufzeichen {call-sign}. Meldet um {local-time}. {what}. Position {position}. {asks}."
    what:
      says: Ein Baumstamm treibt im Fahrwasser
      ideas:
        Baumstamm: ["baum*|*stamm|tree|trunk|log|*holz"]
        treibt: ["drift*|adrift|floating|treib*|*treibend*|vertrieben"]
    asks:
      says: Die Schifffahrt wird um Vorsicht gebeten
      ideas:
        Vorsicht: ["caution|careful*|care|vorsicht*|achtung|aufpassen"]
  - text: "Segelyacht {name}. Rufzeichen {call-sign}. Position {position}. {what}. {persons}. {asks}."
    what:
      says: Wassereinbruch im Vorschiff
      ideas:
        Wassereinbruch: ["flood*|leak*|water|ingress|*wasser*|leck*"]
        Vorschiff: ["vorschiff|bug|vorn*|bow|forepeak|foreship"]
    asks:
      says: Eine Pumpe wird benötigt
      ideas:
        Pumpe: ["*pump*"]
  - text: "Kajütboot {name}. Rufzeichen {call-sign}. {what}. Position {position}. {asks}. Ankunft an der Schleuse um {local-time}."
    what:
      says: Der Schiffsführer ist am Kopf verletzt
      ideas:
        Kopf: ["kopf*|head"]
        verletzt: ["*verletz*|*wunde|injur*|hurt|wound*"]
    asks:
      says: Ein Krankenwagen wird erbeten
      ideas:
        Krankenwagen: ["ambulance|krankenwagen|rettungswagen|rettungsdienst|rtw|notarzt|sanitäter"]
  - text: "Schubverband {name}. Rufzeichen {call-sign}. Position {position}. {what}. {asks}. Absprachen mit der Revierzentrale auf {channel}."
    what:
      says: Die Ruderanlage ist ausgefallen
      ideas:
        Ruderanlage: ["rudder*|steering|ruder*|steuerung|lenkung"]
        ausgefallen: ["fail*|broke*|break*|dead|trouble|problem*|defect*|damage*|stopped|down|out|*ausfall|ausgefallen|*schaden|defekt|kaputt|streikt|aus", "not working|running", "läuft|geht|funktioniert nicht"]
    asks:
      says: Alle Fahrzeuge sollen Abstand halten
      ideas:
        Abstand: ["wide berth", "clear|distance|away|avoid|abstand|*freihalten|meiden|umfahren|frei"]
  - text: "Arbeitsboot {name}. Rufzeichen {call-sign}. Position {position}. Bis {local-time}. {what}. {asks}."
    what:
      says: Taucher arbeiten an einer Brücke
      ideas:
        Taucher: ["diver*|diving|tauch*"]
        Brücke: ["*brücke*|bridge"]
    asks:
      says: Sog und Wellenschlag sind zu vermeiden
      ideas:
        Sog und Wellenschlag: ["sog|welle*|wash|wake|schwell", "kein|keinen|keine|ohne|no sog|welle*|wash|wake|schwell"]
  - text: "Motorboot {name}. Rufzeichen {call-sign}. {length}. {what}. Position {position}. {asks}."
    what:
      says: Das Boot treibt ohne Besatzung zu Tal
      ideas:
        treibt: ["drift*|adrift|floating|treib*|*treibend*|vertrieben"]
        ohne Besatzung: ["ohne|keine|without|no besatzung|crew|mannschaft|personen", "unbemannt*|unbesetzt*|führerlos*|herrenlos*|leer*|unmanned|niemand"]
    asks:
      says: Sichtungen sind der Wasserschutzpolizei zu melden
      ideas:
        Wasserschutzpolizei: ["*polizei|wsp|wapo|waschpo|police"]
  - text: "Motoryacht {name}. Rufzeichen {call-sign}. {draught}. Position {position}. {what}. {asks}."
    what:
      says: Eine Leine ist in die Schraube geraten
      ideas:
        Leine: ["*leine|tau|*seil|tampen|rope|line"]
        Schraube: ["prop*|screw|*schraube"]
    asks:
      says: Ein Taucher wird benötigt
      ideas:
        Taucher: ["diver*|tauch*"]
  - text: "Fähre {name}. Rufzeichen {call-sign}. Meldet um {local-time}. {what}. Position {position}. {asks}."
    what:
      says: Ein Ruderboot ist gekentert
      ideas:
        Ruderboot: ["ruder*|rowing|rowboat"]
        gekentert: ["capsiz*|capsis*|*kenter*|umgekippt"]
    asks:
      says: Fahrzeuge in der Nähe sollen sofort Hilfe leisten
      ideas:
        Hilfe: ["assist*|help|aid|rescue|*hilfe*|helfen|rettung|unterstützung"]
