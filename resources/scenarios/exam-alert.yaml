format: 2
id: exam-alert
topic: exam
rank: 1000
title: {en: DSC distress alert, de: DSC-Notalarm}
story: {en: "{situation} There are {persons} people on board.", de: "{situation} An Bord sind {persons} Personen."}
needs-dsc: true
variants: [distress]
cast:
  - {role: rescue}
goals:
  - do: alert
    task:
      en: "Compose and send a DSC distress alert. Nature of distress: {kind}."
      de: "Stelle einen DSC-Notalarm zusammen und sende ihn. Art des Notfalls: {kind}."
