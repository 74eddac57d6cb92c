# The order of parts and tasks decides what a paper code draws. Changing it changes every paper.
format: 1
id: de-src
rank: 10
title: {en: German SRC, de: SRC (Deutschland)}
note:
  en: Tasks, attempts and the pass rule follow the examiners' form of 2018; the 20 minutes are the schools' figure. The dictation's time, the typing allowance and the marking of each call are the trainer's own.
  de: Aufgaben, Versuche und Bestehensregel folgen dem Prüfungsbogen von 2018; die 20 Minuten nennen die Schulen. Die Zeit für das Diktat, der Zuschlag fürs Tippen und die Bewertung der Anrufe stammen von diesem Programm.
rules: [de-src, de-dmyv]
minutes: 20
typing-allowance: 50
attempts: 2
strands: [A, B]
parts:
  - id: dictation
    title: {en: Dictation, de: Diktat}
    minutes: 10
    attempts: 1
    tasks:
      - {id: dictation, message: take-down, title: {en: Taking down an English message, de: Eine englische Meldung aufnehmen}}

  - id: mandatory
    title: {en: Mandatory tasks, de: Pflichtaufgaben}
    tasks:
      - {id: alert, strand: A, scenario: exam-alert, title: {en: DSC distress alert, de: DSC-Notalarm}}
      - {id: mayday, strand: A, scenario: exam-mayday, later: 1, title: {en: Distress call and message, de: Notanruf und Notmeldung}}
      - {id: distress-end, strand: A, scenario: exam-distress-end, later: 45, title: {en: Ending the distress traffic, de: Notverkehr beenden}}
      - {id: urgency, strand: A, scenario: exam-urgency, later: 60, title: {en: DSC urgency call and message, de: DSC-Dringlichkeitsanruf und Meldung}}
      - {id: acknowledge, strand: B, scenario: exam-log-acknowledge, title: {en: Reading an alert and acknowledging it, de: Notalarm auslesen und bestätigen}}
      - {id: relay, strand: B, scenario: [exam-relay, exam-relay-observed], title: {en: Relaying a distress, de: Notmeldung weiterleiten}}
      - {id: false-alert, strand: B, scenario: exam-false-alert, later: 45, title: {en: Cancelling a false alert, de: Fehlalarm aufheben}}
      - {id: safety, strand: B, scenario: exam-safety, title: {en: DSC safety call and message, de: DSC-Sicherheitsanruf und Meldung}}

  - id: other
    title: {en: Other skills, de: Sonstige Fertigkeiten}
    draw: 3
    pass: 2
    tasks:
      # Strand B has already had this one.
      - {id: log, strand: A, scenario: exam-log-acknowledge, title: {en: Reading the DSC log and acknowledging, de: DSC-Speicher auslesen und bestätigen}}
      - {id: distress-traffic, scenario: exam-distress-traffic, title: {en: Distress traffic, de: Notverkehr abwickeln}}
      - {id: silence, scenario: exam-silence, title: {en: Imposing silence, de: Funkstille gebieten}}
      - {id: on-scene, scenario: exam-on-scene, title: {en: On-scene traffic, de: Funkverkehr vor Ort}}
      - {id: urgency-cancel, scenario: exam-urgency-cancel, title: {en: Cancelling an urgency message, de: Dringlichkeitsmeldung aufheben}}
      - {id: dsc-ship, scenario: exam-dsc-ship, title: {en: DSC routine call to a ship, de: DSC-Routineanruf an ein Schiff}}
      - {id: change-channel, scenario: exam-change-channel, title: {en: Changing channel, de: Kanalwechsel}}
      - {id: routine-ship, scenario: exam-routine-ship, title: {en: Routine traffic with a ship, de: Routineverkehr mit einem Schiff}}
      - {id: dsc-coast, scenario: exam-dsc-coast, title: {en: DSC routine call to a coast station, de: DSC-Routineanruf an eine Küstenfunkstelle}}
      - {id: routine-coast, scenario: exam-routine-coast, title: {en: Routine traffic with a coast station, de: Routineverkehr mit einer Küstenfunkstelle}}
      - {id: controller, scenario: exam-controller, title: {en: Setting up the controller, de: Controller einstellen}}
