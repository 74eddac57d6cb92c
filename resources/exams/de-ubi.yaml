# The order of parts and tasks decides what a paper code draws. Changing it changes every paper.
format: 1
id: de-ubi
rank: 20
title: {en: German inland certificate (UBI), de: UBI (Binnenschifffahrtsfunk)}
note:
  en: Tasks, times, attempts and the pass rule follow the examiners' form of 2018. Explaining the controls by ticking statements, the typing allowance and the marking of each call are the trainer's own.
  de: Aufgaben, Zeiten, Versuche und Bestehensregel folgen dem Prüfungsbogen von 2018. Das Ankreuzen bei den Bedienelementen, der Zuschlag fürs Tippen und die Bewertung der Anrufe stammen von diesem Programm.
rules: [inland]
minutes: 15
typing-allowance: 50
attempts: 2
parts:
  - id: take-down
    title: {en: Taking down, de: Aufnahme}
    minutes: 5
    attempts: 1
    tasks:
      - {id: take-down, message: take-down, title: {en: Taking down a message without error, de: Eine Meldung fehlerfrei aufnehmen}}

  - id: spell-out
    title: {en: Spelling out, de: Abgabe}
    minutes: 5
    attempts: 1
    tasks:
      - {id: spell-out, message: spell-out, title: {en: Spelling out a message without error, de: Eine Meldung fehlerfrei buchstabieren}}

  - id: mandatory
    title: {en: Mandatory tasks, de: Pflichtaufgaben}
    tasks:
      - {id: set-up, scenario: exam-inland-setup, report-mode: true, title: {en: Setting up the radio, de: Funkanlage betriebsbereit machen}}
      - id: controls
        title: {en: Explaining the controls, de: Bedienelemente erklären}
        card: {en: "Your set is in inland (ATIS) mode. Explain these controls.", de: "Dein Gerät steht auf Binnenbetrieb (ATIS). Erkläre diese Bedienelemente."}
        practise: exam-inland-setup
        pass: 3
        questions:
          - ask: {en: The DISTRESS key, de: Die Taste DISTRESS}
            right:
              - {en: "Inland, it does nothing.", de: Im Binnenbetrieb hat sie keine Funktion.}
              - {en: "At sea, it sends a DSC distress alert.", de: Auf See löst sie einen DSC-Notalarm aus.}
              - {en: "Inland, a distress is called by voice only.", de: Binnen wird ein Notfall nur per Sprechfunk gemeldet.}
            wrong:
              - {en: "Inland, it alerts the nearest traffic centre.", de: Binnen alarmiert sie die nächste Revierzentrale.}
              - {en: It sends the ATIS code with the position., de: Sie sendet die ATIS-Kennung mit der Position.}
              - {en: "Inland, it must be pressed before every MAYDAY.", de: Binnen muss sie vor jedem MAYDAY gedrückt werden.}
              - {en: "Inland, it sends a DSC alert on channel 10.", de: Binnen sendet sie einen DSC-Alarm auf Kanal 10.}
          - ask: {en: Scan, de: Der Suchlauf (SCAN)}
            right:
              - {en: It steps through channels and stops at a busy one., de: Er läuft die Kanäle ab und hält auf einem belegten an.}
              - {en: It may not be used inland., de: Binnen darf er nicht benutzt werden.}
              - {en: A call on channel 10 could be missed while it runs., de: "Während er läuft, könnte ein Anruf auf Kanal 10 verloren gehen."}
            wrong:
              - {en: It looks for a free channel and calls there., de: Er sucht einen freien Kanal und ruft dort.}
              - {en: "Inland, it is required near locks.", de: Binnen ist er vor Schleusen vorgeschrieben.}
              - {en: "Inland, small craft may use it under way.", de: Binnen dürfen Kleinfahrzeuge ihn in Fahrt benutzen.}
              - {en: It lists the ATIS codes of the ships nearby., de: Er listet die ATIS-Kennungen der Schiffe in der Nähe auf.}
          - ask: {en: Dual watch, de: Die Zweikanalüberwachung (DUAL WATCH)}
            right:
              - {en: It listens to channel 16 and one other by turns., de: Sie hört abwechselnd Kanal 16 und einen weiteren ab.}
              - {en: It may not be used inland., de: Binnen darf sie nicht benutzt werden.}
              - {en: "Inland, a watch on two channels at once takes two sets.", de: Binnen braucht es für zwei Kanäle zugleich zwei Geräte.}
            wrong:
              - {en: It transmits on two channels at once., de: Sie sendet auf zwei Kanälen zugleich.}
              - {en: "Inland, it is the way to watch channel 10 and the lock.", de: Binnen hört man damit Kanal 10 und die Schleuse ab.}
              - {en: It lets both stations speak at the same time., de: Mit ihr können beide Funkstellen gleichzeitig sprechen.}
              - {en: "Inland, it is required in poor visibility.", de: Binnen ist sie bei unsichtigem Wetter vorgeschrieben.}
          - ask: {en: The power switch (HI/LO), de: Der Leistungsschalter (HI/LO)}
            right:
              - {en: It changes between high and low transmitting power., de: Er wechselt zwischen hoher und niedriger Sendeleistung.}
              - {en: "Inland, high power is for nautical-information channels only.", de: Binnen gibt es hohe Leistung nur im Verkehrskreis Nautische Information.}
              - {en: "On channel 10, the set keeps to 1 W at most by itself.", de: Auf Kanal 10 bleibt das Gerät von selbst bei höchstens 1 W.}
            wrong:
              - {en: It makes the receiver more or less sensitive., de: Er ändert die Empfindlichkeit des Empfängers.}
              - {en: It gives 25 W on channel 10 when a ship does not answer., de: "Er gibt auf Kanal 10 25 W frei, wenn ein Schiff nicht antwortet."}
              - {en: Port authorities are called with 25 W., de: Hafenbehörden ruft man mit 25 W.}
              - {en: It changes between the upper and the lower channels., de: Er wechselt zwischen den oberen und den unteren Kanälen.}
      - {id: message, scenario: exam-inland-message, title: {en: "Distress, urgency or safety message", de: "Not-, Dringlichkeits- oder Sicherheitsmeldung"}}
      - {id: routine, scenario: exam-inland-routine, later: 90, title: {en: Routine message, de: Routinemeldung}}

  - id: other
    title: {en: Other skills, de: Sonstige Fertigkeiten}
    draw: 2
    pass: 1
    tasks:
      - {id: relay, scenario: [exam-relay, exam-relay-observed], title: {en: Relaying a distress, de: Notmeldung weiterleiten}}
      - {id: distress-end, scenario: exam-distress-end, title: {en: Ending distress traffic, de: Notverkehr beenden}}
      - {id: cancel, scenario: [exam-urgency-cancel, exam-safety-cancel], title: {en: Cancelling an urgency or safety message, de: Dringlichkeits- oder Sicherheitsmeldung aufheben}}
      - {id: acknowledge, scenario: exam-acknowledge, title: {en: Acknowledging a distress, de: Notmeldung bestätigen}}
      - {id: silence, scenario: exam-silence, title: {en: Imposing silence, de: Funkstille gebieten}}
