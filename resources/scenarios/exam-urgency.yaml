format: 2
id: exam-urgency
topic: exam
rank: 1004
title: {en: Urgency call and message, de: Dringlichkeitsanruf und Meldung}
story: {en: "{situation}", de: "{situation}"}
variants: [urgency]
cast:
  - {role: rescue}
goals:
  - do: all-ships-urgency
    task:
      en: Announce an urgency message to all stations by DSC.
      de: Kündige per DSC eine Dringlichkeitsmeldung an alle Funkstellen an.
  - say: urgency
    to: authority
    task: {en: "Give your urgency message to {authority}.", de: "Sprich deine Dringlichkeitsmeldung an {authority}."}
