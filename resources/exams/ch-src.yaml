# The order of parts and tasks decides what a paper code draws. Changing it changes every paper.
format: 1
id: ch-src
rank: 40
title: {en: Swiss SRC, de: SRC (Schweiz)}
note:
  en: The forms of words are those that the Swiss regulator teaches. No task list was found, so the tasks, the time, the attempts and the pass rule are all the trainer's own.
  de: Die Wortlaute sind die der Schweizer Behörde. Eine Aufgabenliste war nicht zu finden; Aufgaben, Zeit, Versuche und Bestehensregel stammen daher alle von diesem Programm.
rules: [itu]
minutes: 20
typing-allowance: 50
attempts: 2
parts:
  - id: distress
    title: {en: Distress task, de: Notfallaufgabe}
    tasks:
      - {id: distress, scenario: distress-any, title: {en: Distress alert and message, de: Notalarm und Notmeldung}}

  - id: other
    title: {en: Other tasks, de: Übrige Aufgaben}
    draw: 5
    pass: 4
    tasks:
      - {id: answer-or-relay, scenario: [exam-acknowledge, exam-relay], title: {en: Acknowledging or relaying a distress, de: Notmeldung bestätigen oder weiterleiten}}
      - {id: false-alert, scenario: exam-false-alert, title: {en: Cancelling a false alert, de: Fehlalarm aufheben}}
      - {id: urgency, scenario: exam-urgency, title: {en: Urgency call and message, de: Dringlichkeitsanruf und Meldung}}
      - {id: safety, scenario: exam-safety, title: {en: Safety call and message, de: Sicherheitsanruf und Meldung}}
      - {id: routine, scenario: [exam-routine-coast, exam-routine-ship], title: {en: Routine traffic, de: Routineverkehr}}
