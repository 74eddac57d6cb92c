format: 1
id: routine-berth
rank: 140
title: {en: A berth for the night, de: Ein Liegeplatz für die Nacht}
story:
  en: It has been a long day. {marina} has no DSC and listens only on its own channel.
  de: Es war ein langer Tag. {marina} hat kein DSC und hört nur auf dem eigenen Kanal.
facts:
  content: [[berth]]
  text: {en: request a berth for one night, de: erbitte einen Liegeplatz für eine Nacht}
cast:
  - {role: marina}
  - {role: rescue}
goals:
  - say: routine-coast
    to: marina
    task: {en: "Call {marina} and ask for a berth.", de: "Rufe {marina} und frage nach einem Liegeplatz."}
