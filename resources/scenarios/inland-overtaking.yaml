format: 2
id: inland-overtaking
topic: inland
rank: 710
title: {en: Overtaking a barge, de: Ein Frachtschiff überholen}
story:
  en: You are going {direction} behind {ship}, which is slow and deeply laden. You would like to overtake on her {side} side.
  de: Du fährst {direction} hinter der {ship}, die langsam und tief abgeladen ist. Du möchtest sie an {side} überholen.
debrief:
  en: Ships agree on passing on the ship-to-ship channel 10. A barge's skipper cannot see you close astern, so always call first.
  de: Begegnen und Überholen spricht man auf dem Schiff-Schiff-Kanal 10 ab. Dicht hinter dem Heck sieht dich der Schiffsführer nicht; ruf also immer erst an.
waters: inland
words:
  side: [{en: port, de: Backbord}, {en: starboard, de: Steuerbord}]
facts:
  content: [[overtaking]]
  text: {en: "may we overtake on your {side} side", de: "dürfen wir an {side} überholen"}
cast:
  - {id: ship, role: vessel, miles: 0.2, type: {en: cargo ship, de: Gütermotorschiff}}
goals:
  - say: routine-ship
    to: ship
    task: {en: "Call {ship}, and ask whether you may overtake.", de: "Rufe die {ship} und frage, ob du überholen darfst."}
