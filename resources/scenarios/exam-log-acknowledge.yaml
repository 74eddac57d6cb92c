format: 2
id: exam-log-acknowledge
topic: exam
rank: 1006
title: {en: Reading an alert and acknowledging it, de: Notalarm auslesen und bestätigen}
story:
  en: While you were on deck, your set received a distress alert. You are close enough to help.
  de: Während du an Deck warst, hat dein Gerät einen Notalarm empfangen. Du bist nah genug, um zu helfen.
needs-dsc: true
variants: [casualty]
cast:
  - {role: rescue}
  - {id: casualty, role: vessel, miles: 2}
minutes-ago: 6
earlier:
  - {who: casualty, do: alert}
goals:
  - do: read-log
    task: {en: Read the alert from the set's log., de: Lies den Alarm aus dem Speicher des Geräts aus.}
  - say: distress-ack
    casualty: casualty
    task: {en: Acknowledge it by voice., de: Bestätige ihn per Sprechfunk.}
