format: 2
id: exam-acknowledge
topic: exam
rank: 1007
title: {en: Acknowledging a distress, de: Notmeldung bestätigen}
story:
  en: You are under way and keeping watch. Listen, and write down what you hear. You are able to help.
  de: Du bist in Fahrt und hältst Hörwache. Hör zu und schreib mit. Du kannst helfen.
variants: [casualty]
cast:
  - {role: rescue}
  - {id: casualty, role: vessel, miles: 2}
cues:
  - {who: casualty, at: 3, do: alert}
  - {who: casualty, at: 12, say: distress}
goals:
  - say: distress-ack
    casualty: casualty
    task: {en: "When the channel is free, acknowledge the distress.", de: "Bestätige die Notmeldung, sobald der Kanal frei ist."}
