format: 2
id: sighting
# A distress close by, of someone who cannot call.
variants:
  - facts:
      nature: listing
      content: [[craft]]
      text: {en: a sailing dinghy has capsized, de: eine Jolle ist gekentert}
    words:
      situation:
        en: A sailing dinghy has capsized close to you. Its crew cling to the hull, too weak to right it, and you cannot reach them.
        de: Dicht bei dir ist eine Jolle gekentert. Die Crew klammert sich entkräftet an den Rumpf, und du kommst nicht heran.
  - facts:
      nature: sinking
      content: [[craft]]
      text: {en: an angling boat is sinking, de: ein Angelboot sinkt}
    words:
      situation:
        en: An angling boat is sinking a few lengths from you. The anglers are shouting for help, and have no radio.
        de: Wenige Bootslängen neben dir sinkt ein Angelboot. Die Angler rufen um Hilfe; Funk haben sie nicht.
  - facts:
      nature: fire
      content: [[craft]]
      text: {en: a motor yacht is on fire, de: eine Motoryacht brennt}
    words:
      situation:
        en: A motor yacht is on fire right beside you. Her crew have fled to the foredeck and cannot get to their radio.
        de: Direkt neben dir brennt eine Motoryacht. Die Crew ist aufs Vordeck geflüchtet und kommt nicht mehr an ihr Funkgerät.
