format: 2
id: exam-safety
topic: exam
rank: 1005
title: {en: Safety call and message, de: Sicherheitsanruf und Meldung}
story: {en: "{situation}", de: "{situation}"}
variants: [safety]
cast:
  - {role: rescue}
goals:
  - do: all-ships-safety
    task:
      en: Announce a safety message to all stations by DSC.
      de: Kündige per DSC eine Sicherheitsmeldung an alle Funkstellen an.
  - say: safety
    to: authority
    task: {en: "Give your safety message to {authority}.", de: "Sprich deine Sicherheitsmeldung an {authority}."}
