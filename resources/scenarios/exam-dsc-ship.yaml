format: 2
id: exam-dsc-ship
topic: exam
rank: 1016
title: {en: DSC routine call to a ship, de: DSC-Routineanruf an ein Schiff}
story: {en: "You want to speak to {ship}, MMSI {ship.mmsi}.", de: "Du möchtest die {ship} sprechen, MMSI {ship.mmsi}."}
needs-dsc: true
cast:
  - {id: ship, role: vessel, miles: 1}
goals:
  - do: individual-call
    to: ship
    task: {en: "Call her by DSC, and propose a suitable channel.", de: Rufe sie per DSC und schlage einen geeigneten Kanal vor.}
