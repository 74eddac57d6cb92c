format: 2
id: distress-any
topic: distress
rank: 500
title: {en: Grave and imminent danger, de: In schwerer Gefahr}
story:
  en: "{situation} There are {persons} people on board, and you need help at once."
  de: "{situation} An Bord sind {persons} Personen, und ihr braucht sofort Hilfe."
debrief:
  en: Position and nature of distress are what rescuers need most. Speak slowly enough for them to be written down.
  de: Position und Art des Notfalls brauchen die Retter am dringendsten. Sprich so langsam, dass man mitschreiben kann.
variants: [distress]
cast:
  - {role: rescue}
  - {role: lock}
goals:
  - do: alert
    task:
      en: "Send a DSC distress alert. Nature of distress: {kind}."
      de: "Sende einen DSC-Notalarm. Art des Notfalls: {kind}."
  - say: distress
    to: authority
    also-to: [lock, all]
    task: {en: Make the distress call and give your message., de: Sprich den Notanruf und die Notmeldung.}
  - say: distress-traffic
    to: rescue
    also-to: lock
    optional: true
    facts: {}
    task: {en: Answer the station's questions., de: Beantworte die Rückfragen.}
