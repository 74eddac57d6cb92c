format: 2
id: inland-urgency
topic: inland
rank: 730
title: {en: PAN PAN on the river, de: PAN PAN auf dem Fluss}
story:
  en: You are going {direction}. {situation}
  de: Du fährst {direction}. {situation}
debrief:
  en: A river leaves little room, and the current does not wait. The traffic centre can send help and warn the ships that are coming.
  de: Ein Fluss lässt wenig Platz, und die Strömung wartet nicht. Die Revierzentrale kann Hilfe schicken und die nahende Schifffahrt warnen.
waters: inland
handbook: true
variants: [urgency]
cast:
  - {role: inland-traffic}
  - {role: lock}
goals:
  - say: urgency
    to: authority
    also-to: lock
    task: {en: "Find the right channel in the handbook, and give your urgency message.", de: Such im Handbuch den richtigen Kanal und sprich deine Dringlichkeitsmeldung.}
