format: 1
id: false-alert
rank: 70
false-alert: true
title: {en: An alert by mistake, de: Ein Alarm aus Versehen}
story:
  en: At {start} a guest wanted to know what the red key does. Your set has sent a distress alert, and all is well on board.
  de: Um {start} wollte ein Gast wissen, wofür die rote Taste ist. Dein Gerät hat einen Notalarm gesendet, dabei ist an Bord alles in Ordnung.
cast:
  - {role: rescue, answers-alerts: false}
goals:
  - do: stop-alert
    task: {en: Stop the set from repeating the alert., de: "Verhindere, dass das Gerät den Alarm wiederholt."}
  - say: false-alert-cancel
    quotes-start: true
    task: {en: "Cancel the alert of {start} by voice.", de: "Hebe den Alarm von {start} per Sprechfunk auf."}
  - do: wait
    seconds: 300
    only-with: watch-after-cancelling
    task: {en: Listen on 16 for five minutes., de: Höre fünf Minuten lang auf Kanal 16.}
