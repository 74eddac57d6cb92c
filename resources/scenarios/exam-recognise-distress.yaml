format: 2
id: exam-recognise-distress
topic: exam
rank: 1023
title: {en: Recognising distress, de: Einen Notfall erkennen}
story: {en: "{situation} There are {persons} people on board.", de: "{situation} An Bord sind {persons} Personen."}
debrief:
  en: A life is in grave and imminent danger, and that is MAYDAY.
  de: Ein Leben ist in schwerer und unmittelbarer Gefahr, und das heißt MAYDAY.
variants:
  - from: calls-for-mayday
    facts: {nature: man-overboard, assistance: immediate}
    words:
      situation:
        en: A lurch has thrown one of your crew overboard. They wear no lifejacket, and you cannot lift them out.
        de: Bei einem Ruck ist ein Crewmitglied über Bord gefallen. Es trägt keine Weste, und ihr bekommt es nicht heraus.
  - from: calls-for-mayday
    facts: {nature: fire, assistance: immediate}
    words:
      situation:
        en: The heater has started a fire in the stern locker, next to the gas bottles. You cannot get at it.
        de: Die Heizung hat in der Backskiste ein Feuer entfacht, neben den Gasflaschen. Ihr kommt nicht heran.
