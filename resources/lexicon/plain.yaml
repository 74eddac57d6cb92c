# Real words that lie one slip away from a word that matters, and must not be mended into it.
format: 1

cues:
  plain:
    - around|ground|round|mouth|month|forth|worth|sound|coast|least|later|after|while|white|there|their|where|these|those|could|should|cannot
    - singing|sinning|stinking|slinking|thinking|linking|lifting|lasting|listening|listed|lighting|floating|flooring|blooding|turning|burping|drilling|driving
    - holes|holds|hold|holding|leaning|leading|leaving|leaves|leads|smoky|smile|flame|frame|blame|towel|tower|town|towns|touring|tiring|toward|hello|helm|health
    - private|pilot|pilots|pirat|stroke|strike|stripe|stuck|stack|stock|stick|struck|truck|crush|cash|clash|crack|cracked|ramped|roamed|capsule|shrank|sink|sunny|sand|sank|tank
    - fires|fired|firm|fine|file|fare|hire|wire|wires|rife|fried|board|broad|beard|bored|abroad|abort|heart|heard|heat|hurry|motto|mother|metre|metres|meter|meters|liter|litres
    - station|nation|mayor|monday|friday|today|relax|delay|reply|really|cancer|canal|chanel|silent|science|finish|finished|fine|final|matter|mast|masts|mister|faster
    - security|secure|secured|safely|safe|prudent|urgent|urgently|alarm|alerted|receiver|receive|observe|observer|following|allowing|massage|passage|hotels|golfs|echoes
    - miles|mills|males|table|tables|cabin|cabins|decree|degreed|minus|nerves|heeling|healing|feeling|steaming|steeling|speed|speeds|stern|storm|stone|steep|adult|dragon|dropping
    - sinkers|singen|stinken|senken|winken|linken|brenner|bremen|bremse|breit|breiter|kennt|trennt|feier|steuer|steuern|teuer|rauh|raum|bauch|brauch|lecker|lack|deck|heck|grund|runde|gründe
    - treiben|bleiben|reiben|treffen|hälfte|hilft|schleuse|schleusen|schleife|schlecht|schleppe|wetter|weiter|wieder|werden|westen|weste|western|osten|kosten|norden|morgen|sonne|tonnen|enden|ente|ender|kommt
    - petrol|diesel|fuel|range|orange|green|great|black|block|blue|brown|yellow|sails|sailed|sailor|seals|coral|cargo|large|charge|charts|chart|march|marsh|marks|marker|marked|april|juice|until|unit|units|union
    - abgebogen|abgefahren|abgegriffen|abgerieben|abgriff|absaugen|alights|allison|allusion|angetrieben|ansuchen|baling|bandes|berechtige|berechtigung
    - beschissen|bestand|blüte|boiling|borders|brandies|brands|brennan|brent|brunnen|carly|cashed|charily|chary|chipper|choppier|coking|collie|collies
    - collude|colluded|colludes|colluding|collusion|concession|copper|drafted|drafting|drafts|eats|enten|entfahrt|erholten|evocation|feinted|festsetzend
    - fiber|fiebern|flamen|flamers|flapped|flopped|flumes|fonder|foods|fries|geflötet|geißeln|gekaspert|gestandet|grinding|gründung|halfen|hefen|heil|helden
    - helen|holde|infraction|intrudes|inured|kimmen|koma|kontern|korrekter|kragen|krake|kräne|kränen|kämmen|lasten|lauten|leisten|leiten|listend|listig
    - losten|lusting|läuten|lösten|lüsten|maschinensteuerung|mastery|medici|meilern|meres|meteors|metros|meutern|mietern|minuet|minuets|miters|muster
    - notlüge|overdoes|parson|parsons|patent|patenten|pearson|persona|personae|prate|prates|quält|ratten|reputing|ribbed|rimmed|rimming|ritten|rittet|robbe
    - robed|rotten|rottet|rubbed|rubbers|rubbery|rächt|sanitärer|scaled|scheck|schlapp|schlappen|scolded|selling|senkend|senkende|senkenden|senkendes
    - sierras|sinkiang|slipper|soldering|spilled|spilling|stoke|stroked|sudden|tams|thesis|toeing|traum|treiber|tribe|triebe|triebt|träume|ungeschlagen
    - vector|vektor|verreiben|versenken|verzinken|verzinkt|victory|wesen|weston|wets|whisk|winced|wüsten|überfüllen
