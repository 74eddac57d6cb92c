format: 2
id: exam-mayday
topic: exam
rank: 1002
title: {en: Distress call and message, de: Notanruf und Notmeldung}
story:
  en: "{situation} There are {persons} people on board, and you need help at once. Your DSC alert has been acknowledged."
  de: "{situation} An Bord sind {persons} Personen, und ihr braucht sofort Hilfe. Dein DSC-Alarm ist bestätigt worden."
needs-dsc: true
variants: [distress]
cast:
  - {role: rescue}
minutes-ago: 1
earlier:
  - {do: alert}
goals:
  - say: distress
    task: {en: Make the distress call and give your message., de: Sprich den Notanruf und die Notmeldung.}
  - say: distress-traffic
    to: rescue
    optional: true
    facts: {}
    task: {en: "Answer the questions of {rescue}.", de: "Beantworte die Fragen von {rescue}."}
