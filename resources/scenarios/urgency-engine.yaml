format: 1
id: urgency-engine
rank: 80
title: {en: Engine failure, de: Motorausfall}
story:
  en: Your engine has stopped and will not start. You are drifting slowly towards the fairway. No one is in danger yet, but you need a tow.
  de: Dein Motor ist ausgegangen und springt nicht mehr an. Ihr treibt langsam auf das Fahrwasser zu. Noch ist niemand in Gefahr, aber ihr braucht Schlepphilfe.
facts: {nature: engine-failure, assistance: tow}
cast:
  - {role: rescue}
  - {id: ship, role: vessel, miles: 5}
goals:
  - do: all-ships-urgency
    task: {en: Announce an urgency message to all ships by DSC., de: Kündige per DSC eine Dringlichkeitsmeldung an alle Schiffe an.}
  - say: urgency
    to: authority
    task: {en: "Give your urgency message to {authority}.", de: "Sprich deine Dringlichkeitsmeldung an {authority}."}
