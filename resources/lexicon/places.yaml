# The words of a position, in English and German. The notation is explained in numbers.yaml.
format: 1

cues:
  degrees: ["°|degrees|degree|deg|degs|dgr|dg|grad|gr|d|o"]
  minutes: ["'|minutes|minute|min|mins|mn|m|minuten"]
  seconds: ['"|seconds|second|sec|secs|sekunden|sek']
  axis-label: ["latitude|longitude|lat|lon|long|lng|breite|länge [is]", of the equator, of greenwich]
  hemisphere:
    N: n|north|nort|noth|northern|nord|norden|nördlich|nördliche|nördlicher
    S: s|south|sout|southern|süd|süden|südlich|südliche|südlicher
    E: e|o|east|eastern|ost|osten|östlich|östliche|östlicher
    W: w|west|western|westen|westlich|westliche|westlicher

  miles: ["[nautical|nautic|sea|see|nautische] miles|mile|meilen|meile", nm|nmi|m|sm|seemeilen|seemeile|seamiles, n m]
  cables: [cables|cable|kabel|kabellängen|kabellänge|kbl]
  metres: [m|metres|metre|meters|meter|metern]
  kilometres: [km|kilometre|kilometres|kilometer|kilometers|rkm|fkm]
  from: [of|from|off|von|vom|vor]
  towards: [to|towards|zu|zum|zur|nach]
  bearing: ["[true|rechtweisende|rechtweisend] bearing|peilung|richtung|direction|rwp [of|is]"]
  bears: [bears|peilt]
  # These say that the bearing is taken at the ship.
  from-us: ["of|from|von us|me|uns|mir|here|hier", "of|from|von our|my|unserer|meiner position"]
  lies: ["is|lies|liegt|ist|steht", befindet sich]
  bearing-to: ["bearing|peilung|richtung to|towards|zu|zum|zur|nach|auf"]
  number-label: [number|no|nr|nummer]
  # A position after these is not the ship's own.
  destination:
    - "destination|waypoint|ziel|wegpunkt [is|ist|was|war] [position]"
    - "heading|bound|making|sailing|steering|proceeding|going for|to|towards [position]"
    - "unterwegs|fahren|kurs nach|zu|zum|zur|auf [position]"
  # Words between the parts of a bearing and distance.
  bearing-glue:
    - and|und|at|on|in|with|about|approximately|approx|around|roughly|etwa|ca|circa|ungefähr|true|t|rechtweisend|due|just|away|entfernt
    - "[a|einer|einem] distance|range|abstand|entfernung|distanz [of|is|von]"
    - on a
    - lying|located|situated|exactly|nearly|some|genau|liegend
    - to the
    - is

  # Points of the compass, clockwise from north.
  compass:
    0: n|north|nord|nördlich
    1: [nne|nno|northnortheast|nordnordost|nordnordöstlich, north north east, north northeast, nord nord ost|östlich]
    2: [ne|northeast|northeasterly|nordost|nordöstlich, north east|easterly, nord ost|östlich]
    3: [ene|ono|eastnortheast|ostnordost|ostnordöstlich, east north east, east northeast, ost nord ost|östlich]
    4: e|east|ost|östlich
    5: [ese|oso|eastsoutheast|ostsüdost|ostsüdöstlich, east south east, east southeast, ost süd ost|östlich]
    6: [se|southeast|southeasterly|südost|südöstlich, south east|easterly, süd ost|östlich]
    7: [sse|sso|southsoutheast|südsüdost|südsüdöstlich, south south east, south southeast, süd süd ost|östlich]
    8: s|south|süd|südlich
    9: [ssw|southsouthwest|südsüdwest|südsüdwestlich, south south west, south southwest, süd süd west|westlich]
    10: [sw|southwest|southwesterly|südwest|südwestlich, south west|westerly, süd west|westlich]
    11: [wsw|westsouthwest|westsüdwest|westsüdwestlich, west south west, west southwest, west süd west|westlich]
    12: w|west|westlich
    13: [wnw|westnorthwest|westnordwest|westnordwestlich, west north west, west northwest, west nord west|westlich]
    14: [nw|northwest|northwesterly|nordwest|nordwestlich, north west|westerly, nord west|westlich]
    15: [nnw|northnorthwest|nordnordwest|nordnordwestlich, north north west, north northwest, nord nord west|westlich]

  # The same points, in words that give a direction but no bearing.
  heading:
    0: northern|northward|northwards|northerly|norden|nordwärts|nördliche|nördlichen|nördlicher
    4: eastern|eastward|eastwards|easterly|osten|ostwärts|östliche|östlichen|östlicher|ostseite
    8: southern|southward|southwards|southerly|süden|südwärts|südliche|südlichen|südlicher
    12: western|westward|westwards|westerly|westen|westwärts|westliche|westlichen|westlicher|westseite

  place-word:
    land: ["island|isle|insel|cape|kap|point|head|headland|huk|pt|coast|küste [of|von]", saint|st|sankt|mount|mt]
    light: [lighthouse|light|lightship|leuchtturm|leuchtfeuer|feuerschiff|lt, light house|vessel|tower]
    buoy: [buoy|beacon|tonne|leuchttonne|bake]
    harbour: ["harbour|harbor|port|marina|hafen [entrance]", hafeneinfahrt]

  waterway:
    Aller: aller
    Dahme: dahme
    Datteln-Hamm-Kanal: [datteln hamm kanal|canal, dhk]
    Donau: donau|danube
    Dortmund-Ems-Kanal: [dortmund ems kanal|canal, dek]
    Eider: eider
    Elbe: elbe|elb|unterelbe|oberelbe|mittelelbe
    Elbe-Havel-Kanal: [elbe havel kanal|canal, ehk]
    Elbe-Lübeck-Kanal: [elbe lübeck kanal|canal, elk]
    Elbe-Seitenkanal: [elbe seitenkanal, elbe seiten kanal, elbeseitenkanal|esk]
    Ems: ems|unterems
    Fulda: fulda
    Havel: havel|unterhavel|oberhavel
    Havel-Oder-Wasserstraße: [havel oder wasserstraße|kanal]
    Hunte: hunte
    IJssel: ijssel
    Küstenkanal: küstenkanal
    Lahn: lahn
    Maas: maas|meuse
    Main: main
    Main-Donau-Kanal: [main donau|danube kanal|canal, mdk]
    Mittellandkanal: [mittellandkanal|mlk, mittelland kanal|canal]
    Mosel: mosel|moselle
    Neckar: neckar
    Nord-Ostsee-Kanal: [nord ostsee kanal, kiel canal|kanal, nok]
    Oder: oder
    Peene: peene
    Rhein: rhein|rhine|rhin|rijn|hochrhein|oberrhein|mittelrhein|niederrhein
    Rhein-Herne-Kanal: [rhein|rhine herne kanal|canal, rhk]
    Ruhr: ruhr
    Saale: saale
    Saar: saar
    Spree: spree
    Teltowkanal: [teltowkanal, teltow kanal|canal]
    Trave: trave
    Waal: waal
    Wesel-Datteln-Kanal: [wesel datteln kanal|canal, wdk]
    Weser: weser|mittelweser|oberweser|unterweser
