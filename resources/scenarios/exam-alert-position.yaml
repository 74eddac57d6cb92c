format: 2
id: exam-alert-position
topic: exam
rank: 1001
title: {en: DSC alert with position and time, de: DSC-Notalarm mit Position und Uhrzeit}
story:
  en: "{situation} Your set has no GPS. At {start} your position is {position}."
  de: "{situation} Dein Gerät hat kein GPS. Um {start} ist deine Position {position}."
needs-dsc: true
gps: false
variants: [distress]
cast:
  - {role: rescue}
goals:
  - do: enter-position
    task: {en: Enter your position and the time., de: Gib Position und Uhrzeit ein.}
  - do: alert
    task:
      en: "Send a DSC distress alert. Nature of distress: {kind}."
      de: "Sende einen DSC-Notalarm. Art des Notfalls: {kind}."
