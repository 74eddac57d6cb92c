format: 2
id: exam-controller
topic: exam
rank: 1021
title: {en: Setting up the controller, de: Controller einstellen}
needs-dsc: true
variants:
  - gps: false
    story:
      en: The GPS has failed. At {start} your position is {position}.
      de: Das GPS ist ausgefallen. Um {start} ist deine Position {position}.
    goals:
      - do: enter-position
        task: {en: Enter the position and the time by hand., de: Gib Position und Uhrzeit von Hand ein.}
  - story:
      en: The ship's clock keeps central European summer time, two hours ahead of UTC.
      de: Die Borduhr zeigt mitteleuropäische Sommerzeit, zwei Stunden vor UTC.
    goals:
      - do: set
        radio: {settings: {utc-offset: "+02:00"}}
        task: {en: Enter this offset in the set., de: Stelle diesen Zeitversatz am Gerät ein.}
  - story:
      en: You expect a call on channel {channel}, and must not miss anything on 16.
      de: Du erwartest einen Anruf auf Kanal {channel} und darfst auf 16 nichts verpassen.
    channels: [6, 8, 69, 72, 77]
    goals:
      - do: set
        radio: {channel: drawn, dual-watch: true}
        task: {en: Set the radio to watch both channels., de: "Stelle das Gerät so ein, dass es beide Kanäle überwacht."}
