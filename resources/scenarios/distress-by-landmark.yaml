format: 2
id: distress-by-landmark
topic: distress
rank: 530
title: {en: A position from the chart, de: Eine Position aus der Karte}
story:
  en: "{situation} The GPS has gone dark, but you know where you are: {position}. There are {persons} people on board."
  de: "{situation} Das GPS ist ausgefallen, aber du weißt, wo du bist: {position}. An Bord sind {persons} Personen."
debrief:
  en: A bearing runs from the landmark to you. Given the other way round, it sends the rescuers to the opposite side.
  de: Die Richtung zählt von der Landmarke zu dir. Andersherum angegeben, schickt sie die Retter auf die falsche Seite.
waters: sea
gps: false
position: bearing
variants: [distress]
cast:
  - {role: rescue}
goals:
  - do: alert
    task:
      en: "Send a DSC distress alert, even without a position. Nature of distress: {kind}."
      de: "Sende einen DSC-Notalarm, auch ohne Position. Art des Notfalls: {kind}."
  - say: distress
    task:
      en: Make the distress call, and give your position by bearing and distance.
      de: Sprich den Notanruf und gib deine Position mit Richtung und Abstand an.
