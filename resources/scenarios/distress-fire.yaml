format: 1
id: distress-fire
rank: 10
title: {en: Fire on board, de: Feuer an Bord}
story:
  en: Smoke is pouring from the engine room, and your last extinguisher is empty. There are {persons} people on board. You need help at once.
  de: Aus dem Motorraum quillt Rauch, und der letzte Feuerlöscher ist leer. Ihr seid {persons} Personen an Bord und braucht sofort Hilfe.
facts: {nature: fire, assistance: immediate, text: {en: fire in the engine room, de: Feuer im Motorraum}}
cast:
  - {role: rescue}
  - {id: ship, role: vessel, miles: 3}
goals:
  - do: alert
    task: {en: Send a DSC distress alert that names the fire., de: "Sende einen DSC-Notalarm, der das Feuer nennt."}
  - say: distress
    to: authority
    task: {en: Make the distress call and give your message., de: Sprich den Notanruf und die Notmeldung.}
  - say: distress-traffic
    to: rescue
    optional: true
    facts: {}
    task: {en: "Answer the questions of {rescue}.", de: "Beantworte die Fragen von {rescue}."}
