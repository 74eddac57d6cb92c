# The order of parts and tasks decides what a paper code draws. Changing it changes every paper.
format: 1
id: uk-src
rank: 30
title: {en: British SRC, de: SRC (Großbritannien)}
note:
  en: The tasks and the 30 minutes follow one test centre's list. The pass rule, which the list lacks, the typing allowance and the marking of each call are the trainer's own.
  de: Die Aufgaben und die 30 Minuten folgen der Liste eines Prüfungszentrums. Sie nennt keine Bestehensregel; diese, der Zuschlag fürs Tippen und die Bewertung der Anrufe stammen von diesem Programm.
rules: [uk-src]
minutes: 30
typing-allowance: 50
attempts: 2
parts:
  - id: core
    title: {en: Core tasks, de: Kernaufgaben}
    tasks:
      - {id: recognise-distress, scenario: exam-recognise-distress, title: {en: Recognising distress, de: Einen Notfall erkennen}}
      - {id: alert, scenario: exam-alert-position, later: 60, title: {en: DSC alert with position and time, de: DSC-Notalarm mit Position und Uhrzeit}}
      - {id: mayday, scenario: exam-mayday, later: 1, title: {en: MAYDAY by voice, de: MAYDAY per Sprechfunk}}
      - {id: recognise-urgency, scenario: exam-recognise-urgency, later: 60, title: {en: Recognising urgency, de: Eine Dringlichkeit erkennen}}
      - {id: routine-dsc, scenario: [exam-dsc-coast, exam-dsc-ship], title: {en: Routine DSC call, de: DSC-Routineanruf}}
      - {id: routine-voice, scenario: exam-routine-ship, later: 5, title: {en: Routine traffic on the right channel and power, de: Routineverkehr mit richtigem Kanal und richtiger Leistung}}

  - id: further
    title: {en: Further tasks, de: Weitere Aufgaben}
    draw: 3
    pass: 2
    tasks:
      - {id: answer-or-relay, scenario: [exam-acknowledge, exam-relay], title: {en: Answering or relaying a distress, de: Notmeldung bestätigen oder weiterleiten}}
      - {id: false-alert, scenario: exam-false-alert, title: {en: Cancelling a false alert, de: Fehlalarm aufheben}}
      - {id: urgency, scenario: exam-urgency, title: {en: DSC urgency call and message, de: DSC-Dringlichkeitsanruf und Meldung}}
      - {id: recognise-safety, scenario: exam-recognise-safety, title: {en: Recognising a safety case, de: Einen Sicherheitsfall erkennen}}
      - {id: safety, scenario: exam-safety, title: {en: DSC safety call, de: DSC-Sicherheitsanruf}}
      - {id: test-call, scenario: exam-test-call, title: {en: Test call, de: Testanruf}}
