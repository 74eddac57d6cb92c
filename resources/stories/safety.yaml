format: 2
id: safety
# A danger to others, right beside the own ship. {ended} tells why it has passed.
variants:
  - facts:
      content: [[timber]]
      text: {en: "a large tree trunk is floating here, danger to navigation", de: ein großer Baumstamm treibt im Fahrwasser}
    words:
      situation:
        en: A tree trunk, longer than your boat, is floating right beside you. It hardly shows.
        de: Direkt neben dir treibt ein Baumstamm, länger als dein Boot. Er ist kaum zu sehen.
      ended: {en: A work boat has lifted the tree trunk out., de: Ein Arbeitsboot hat den Baumstamm geborgen.}
  - facts:
      content: [[buoy]]
      text: {en: "a red buoy is off station, danger to navigation", de: eine rote Tonne ist vertrieben}
    words:
      situation:
        en: A red buoy has broken from its chain and is drifting past you.
        de: Eine rote Tonne hat sich von ihrer Kette gerissen und treibt an dir vorbei.
      ended: {en: The buoy is back on station., de: Die Tonne liegt wieder an ihrem Platz.}
  - facts:
      content: [[pontoon]]
      text: {en: "an unmarked pontoon is floating here, danger to navigation", de: ein unbemannter Ponton treibt im Fahrwasser}
    words:
      situation:
        en: A steel pontoon is drifting beside you, unmarked and with no one on it.
        de: Neben dir treibt ein Stahlponton, ungekennzeichnet und ohne jemanden darauf.
      ended: {en: A tug has taken the pontoon away., de: Ein Schlepper hat den Ponton abgeholt.}
  - waters: sea
    facts:
      content: [[hawser]]
      text:
        en: a long hawser is floating here, danger to propellers
        de: eine lange Trosse treibt hier, Gefahr für Propeller
    words:
      situation:
        en: A ship's hawser, a good hundred metres of it, is floating beside you. It would stop any propeller.
        de: Neben dir treibt eine Schiffstrosse, gut hundert Meter lang. Sie würde jeden Propeller blockieren.
      ended: {en: A fishing boat has hauled the hawser aboard., de: Ein Fischer hat die Trosse an Bord geholt.}
  - waters: inland
    facts:
      content: [[drums]]
      text: {en: several steel drums are floating in the fairway, de: mehrere Fässer treiben im Fahrwasser}
    words:
      situation:
        en: Several steel drums are floating past you in the fairway.
        de: Mehrere Fässer treiben im Fahrwasser an dir vorbei.
      ended: {en: The river police have collected the drums., de: Die Wasserschutzpolizei hat die Fässer eingesammelt.}
