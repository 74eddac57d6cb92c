format: 1
id: distress-no-gps
rank: 20
needs-dsc: true
gps: false
title: {en: "Flooding, and no GPS", de: Wassereinbruch ohne GPS}
story:
  en: A seacock has sheared off and the water is gaining on the pump. It has already drowned the GPS. Your last fix, a moment ago, was {position}. There are {persons} people on board.
  de: Ein Seeventil ist abgerissen, und die Pumpe kommt nicht nach. Das GPS ist schon ausgefallen. Deine letzte Position, gerade eben, war {position}. Ihr seid {persons} Personen an Bord.
facts: {nature: flooding, assistance: immediate, text: {en: we are taking on water, de: Wassereinbruch}}
cast:
  - {role: rescue}
  - {id: ship, role: vessel, miles: 4}
goals:
  - do: enter-position
    task: {en: Enter your position and the time by hand., de: Gib Position und Uhrzeit von Hand ein.}
  - do: alert
    task: {en: Send a DSC distress alert that names the flooding., de: "Sende einen DSC-Notalarm, der den Wassereinbruch nennt."}
  - say: distress
    task: {en: Make the distress call and give your message., de: Sprich den Notanruf und die Notmeldung.}
  - say: distress-traffic
    to: rescue
    optional: true
    facts: {}
    task: {en: "Answer the questions of {rescue}.", de: "Beantworte die Fragen von {rescue}."}
