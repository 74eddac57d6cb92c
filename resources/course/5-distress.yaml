format: 1
title: {en: Distress, de: Notverkehr}
lessons:
  - id: mayday
    title: {en: MAYDAY, de: MAYDAY}
    scenario: distress-fire
    text:
      - en: MAYDAY means that a ship or a person is in grave and imminent danger and needs help at once. It goes before all other traffic.
        de: MAYDAY bedeutet, dass ein Schiff oder ein Mensch in schwerer und unmittelbarer Gefahr ist und sofort Hilfe braucht. Es geht jedem anderen Verkehr vor.
      - dsc: true
        en: First send the DSC alert. It sets off the alarm of every radio in range, and carries your MMSI and position. Then speak on channel 16, at full power.
        de: Sende zuerst den DSC-Notalarm. Er löst auf jedem Gerät in Reichweite Alarm aus und überträgt deine MMSI und Position. Sprich dann auf Kanal 16, mit voller Leistung.
      - en: Your position matters most. Speak slowly, because someone is writing it down.
        de: Am wichtigsten ist deine Position. Sprich langsam, denn jemand schreibt mit.
  - id: no-gps
    title: {en: When the GPS has failed, de: Wenn das GPS ausgefallen ist}
    scenario: distress-no-gps
    dsc: true
    text:
      - en: Without a GPS the alert carries an old position, or none. You can enter position and time by hand, and in any case say the position in your message.
        de: Ohne GPS überträgt der Alarm eine alte Position oder gar keine. Du kannst Position und Uhrzeit von Hand eingeben, und in der Meldung nennst du die Position auf jeden Fall.
  - id: false-alert
    title: {en: An alert by mistake, de: Ein Fehlalarm}
    scenario: false-alert
    dsc: true
    text:
      - en: Switching off does not take an alert back. It has been heard, and a search will start. Stop the set from repeating it, cancel it by voice on channel 16, and keep listening there.
        de: Ausschalten nimmt einen Alarm nicht zurück. Er ist angekommen, und man wird nach dir suchen. Stoppe die Wiederholung, widerrufe ihn per Sprechfunk auf Kanal 16 und hör dort weiter hin.
  - id: priority
    title: {en: "MAYDAY, PAN PAN or SECURITE?", de: "MAYDAY, PAN PAN oder SECURITE?"}
    drill: priority
    text:
      - en: Ask two questions. Is a ship or a person in grave and imminent danger? Then it is distress. If not, does someone's safety need urgent help? Then it is urgency. A warning for others is safety, and all else is routine.
        de: Stell dir zwei Fragen. Ist ein Schiff oder ein Mensch in schwerer und unmittelbarer Gefahr? Dann ist es ein Notfall. Wenn nicht, braucht jemand um seiner Sicherheit willen dringend Hilfe? Dann ist es Dringlichkeit. Eine Warnung für andere ist Sicherheit, alles Übrige Routine.
