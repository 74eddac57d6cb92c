format: 1
id: safety-container
rank: 110
title: {en: A drifting container, de: Ein treibender Container}
story:
  en: You have just missed a container that is floating almost awash, right beside you. Others should know.
  de: Du bist knapp an einem Container vorbeigekommen, der direkt neben dir tief im Wasser treibt. Das sollten andere wissen.
facts: {content: [[container]], text: {en: "a container is adrift, danger to navigation", de: ein Container treibt im Fahrwasser}}
cast:
  - {role: rescue}
  - {id: ship, role: vessel, miles: 4}
goals:
  - do: all-ships-safety
    task: {en: Announce a safety message to all ships by DSC., de: Kündige per DSC eine Sicherheitsmeldung an alle Schiffe an.}
  - say: safety
    to: authority
    task: {en: "Give your safety message to {authority}.", de: "Sprich deine Sicherheitsmeldung an {authority}."}
