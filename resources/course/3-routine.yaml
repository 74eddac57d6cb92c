format: 1
title: {en: Everyday calls, de: Alltägliche Anrufe}
lessons:
  - id: shore
    title: {en: Calling a station ashore, de: Eine Landfunkstelle rufen}
    scenario: routine-berth
    text:
      - en: Call a station ashore on its own channel. Listen first, so that you do not speak over someone, and know what you want to say before you press the key.
        de: Rufe eine Landfunkstelle auf ihrem eigenen Kanal. Hör erst hinein, damit du niemandem ins Wort fällst, und leg dir dein Anliegen zurecht, bevor du die Taste drückst.
  - id: ship
    title: {en: Calling another ship, de: Ein anderes Schiff rufen}
    scenario: routine-ship
    text:
      - dsc: true
        en: Digital selective calling (DSC) rings one radio, like a telephone. The number is its nine-figure MMSI. You propose a channel, and speak there once the other ship has acknowledged.
        de: Der digitale Selektivruf (DSC) lässt ein bestimmtes Gerät klingeln, wie ein Telefon. Die Nummer ist seine neunstellige MMSI. Du schlägst einen Kanal vor und sprichst dort, sobald das andere Schiff bestätigt hat.
      - en: Everyone in range can hear you, and no one else can use the channel meanwhile. Keep it short.
        de: Jeder in Reichweite hört mit, und solange kann niemand sonst den Kanal nutzen. Fass dich kurz.
  - id: coast-dsc
    title: {en: A DSC call to a coast station, de: Ein DSC-Anruf an eine Küstenfunkstelle}
    scenario: routine-coast
    dsc: true
    text:
      - en: The MMSI of a coast station begins with two zeros. Here it is the station that chooses the channel. Wait for its acknowledgement, and speak only where it says.
        de: Die MMSI einer Küstenfunkstelle beginnt mit zwei Nullen. Hier bestimmt sie den Kanal. Warte auf ihre Bestätigung und sprich nur dort, wo sie es angibt.
