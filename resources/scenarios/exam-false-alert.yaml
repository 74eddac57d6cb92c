format: 2
id: exam-false-alert
topic: exam
rank: 1010
title: {en: Cancelling a false alert, de: Fehlalarm aufheben}
story:
  en: At {start} {mishap} Your set has sent a distress alert, and there is no emergency.
  de: Um {start} {mishap} Dein Gerät hat einen Notalarm gesendet; ein Notfall liegt nicht vor.
false-alert: true
words:
  mishap:
    - {en: a child on board played with the red key., de: hat ein Kind an Bord mit der roten Taste gespielt.}
    - en: you showed the crew the red key, and held it too long.
      de: hast du der Crew die rote Taste gezeigt und sie zu lange gedrückt.
    - en: a crew member took the red key for the display light.
      de: hat ein Crewmitglied die rote Taste für die Beleuchtung gehalten.
cast:
  - {role: rescue, answers-alerts: false}
goals:
  - do: stop-alert
    task: {en: "Stop the alert, and cancel it.", de: Stoppe den Alarm und hebe ihn auf.}
  - say: false-alert-cancel
    quotes-start: true
    task: {en: "Stop the alert, and cancel it.", de: Stoppe den Alarm und hebe ihn auf.}
  - do: wait
    seconds: 300
    only-with: watch-after-cancelling
    task: {en: Listen on 16 for five minutes., de: Höre fünf Minuten lang auf Kanal 16.}
