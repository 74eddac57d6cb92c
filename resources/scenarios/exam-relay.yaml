format: 2
id: exam-relay
topic: exam
rank: 1008
title: {en: Relaying a received distress, de: Empfangene Notmeldung weiterleiten}
story:
  en: "At {start} you took down this weak MAYDAY on channel {watch}: {casualty.type} {casualty}, call sign {casualty.call-sign}, position {casualty.position}, {trouble}, {casualty.persons} persons on board, immediate assistance required. No one ashore has answered it."
  de: "Um {start} hast du auf Kanal {watch} dieses schwache MAYDAY aufgenommen: {casualty.type} {casualty}, Rufzeichen {casualty.call-sign}, Position {casualty.position}, {trouble}, {casualty.persons} Personen an Bord, sofortige Hilfe erbeten. Von Land hat niemand darauf geantwortet."
variants: [casualty]
cast:
  - {role: rescue}
  - {id: casualty, role: vessel, miles: 2, watts: 1}
minutes-ago: 6
earlier:
  - {who: casualty, say: distress}
goals:
  - say: relay-call
    to: rescue
    only-with: relay-call
    task: {en: "Relay the message to {rescue}.", de: "Leite die Meldung an {rescue} weiter."}
  - say: relay-received
    to: rescue
    also-to: all
    casualty: casualty
    quotes-start: true
    task: {en: "Relay the message to {rescue}.", de: "Leite die Meldung an {rescue} weiter."}
