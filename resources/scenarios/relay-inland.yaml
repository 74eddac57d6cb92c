format: 1
id: relay-inland
rank: 65
waters: inland
can-help: false
title: {en: "A MAYDAY, and you cannot help", de: "Ein MAYDAY, und du kannst nicht helfen"}
story:
  en: You lie at a pontoon with the engine in pieces. At {start} you hear a distress call on the ship-to-ship channel. Write it down word for word.
  de: Du liegst mit zerlegtem Motor am Steg. Um {start} hörst du auf dem Schiff-Schiff-Kanal einen Notruf. Schreib ihn Wort für Wort mit.
facts: {nature: sinking, assistance: immediate}
cast:
  - {role: inland-traffic}
  - {id: casualty, role: vessel, miles: 2}
cues:
  - {who: casualty, at: 4, say: distress}
goals:
  - say: relay-received
    to: authority
    casualty: casualty
    quotes-start: true
    task: {en: "Relay the message that you received at {start} to {authority}.", de: "Leite die Meldung von {start} an {authority} weiter."}
