format: 2
id: safety-long
topic: safety
rank: 320
title: {en: A long warning on a working channel, de: Eine lange Warnung auf dem Arbeitskanal}
story:
  en: "{situation} You expect questions, so this does not belong on 16."
  de: "{situation} Du rechnest mit Rückfragen; das gehört also nicht auf Kanal 16."
debrief:
  en: Announce on 16, where everyone listens, and do the talking elsewhere. Then stay on that channel for those who have questions.
  de: Kündige auf 16 an, wo alle hören, und rede woanders. Bleib danach auf diesem Kanal, falls jemand nachfragt.
waters: sea
channels: [6, 13]
variants: [safety]
cast:
  - {id: ship, role: vessel, miles: 3}
goals:
  - say: safety-long-announce
    facts: {channel: drawn}
    task: {en: "Announce on 16 that your message follows on channel {channel}.", de: "Kündige auf 16 an, dass deine Meldung auf Kanal {channel} folgt."}
  - say: safety-long
    channel: drawn
    task: {en: "Give your message on channel {channel}, and say that you stay there.", de: "Sprich deine Meldung auf Kanal {channel} und sag, dass du dort bleibst."}
