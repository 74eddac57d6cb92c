<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de">
<context>
    <name>Dialogs</name>
    <message>
        <source>Keyboard</source>
        <translation>Tastatur</translation>
    </message>
    <message>
        <source>Ctrl+R</source>
        <translation>Strg+R</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Noch einmal</translation>
    </message>
    <message>
        <source>Ctrl+N</source>
        <translation>Strg+N</translation>
    </message>
    <message>
        <source>Next task</source>
        <translation>Nächste Aufgabe</translation>
    </message>
    <message>
        <source>Ctrl+E</source>
        <translation>Strg+E</translation>
    </message>
    <message>
        <source>Explain the controls</source>
        <translation>Bedienelemente erklären</translation>
    </message>
    <message>
        <source>Ctrl+1, Ctrl+2</source>
        <translation>Strg+1, Strg+2</translation>
    </message>
    <message>
        <source>Practice, reference</source>
        <translation>Üben, Nachschlagen</translation>
    </message>
    <message>
        <source>This list</source>
        <translation>Diese Liste</translation>
    </message>
    <message>
        <source>At the radio</source>
        <translation>Am Funkgerät</translation>
    </message>
    <message>
        <source>In the window</source>
        <translation>Im Fenster</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>About Kanal16</source>
        <translation>Über Kanal16</translation>
    </message>
    <message>
        <source>Kanal16 %1 trains the radio procedures for the SRC and UBI certificates.

It is no radio and calls no one. Its charts, channels and medical advice are made up for practice. Never play its DSC sounds into a transmitter.</source>
        <translation>Mit Kanal16 %1 übst du die Funkverfahren für SRC und UBI.

Es ist kein Funkgerät und ruft niemanden. Karten, Kanäle und ärztliche Ratschläge sind zum Üben erfunden. Spiele die DSC-Töne nie in einen Sender ein.</translation>
    </message>
    <message>
        <source>NMEA output</source>
        <translation>NMEA-Ausgabe</translation>
    </message>
    <message>
        <source>Port, or address and port</source>
        <translation>Port, oder Adresse und Port</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>Aus</translation>
    </message>
    <message>
        <source>A chart plotter can show the DSC calls of this radio. Name its UDP port, such as 10110 for a program on this computer, or its address and port with a colon between. Leave it empty to send nothing.</source>
        <translation>Ein Kartenplotter kann die DSC-Anrufe dieses Funkgeräts anzeigen. Nenne seinen UDP-Port, etwa 10110 für ein Programm auf diesem Computer, oder Adresse und Port mit einem Doppelpunkt dazwischen. Bleibt das Feld leer, wird nichts gesendet.</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
</context>
<context>
    <name>Launch</name>
    <message>
        <source>Your own rule books and scenarios are left out until this is mended:

%1</source>
        <translation>Deine eigenen Regelwerke und Szenarien bleiben außen vor, bis dies behoben ist:

%1</translation>
    </message>
</context>
<context>
    <name>Severity</name>
    <message>
        <source>Note</source>
        <translation>Hinweis</translation>
    </message>
    <message>
        <source>Minor</source>
        <translation>Leicht</translation>
    </message>
    <message>
        <source>Major</source>
        <translation>Schwer</translation>
    </message>
    <message>
        <source>Critical</source>
        <translation>Kritisch</translation>
    </message>
</context>
<context>
    <name>Shortcuts</name>
    <message>
        <source>Tab, then Space or Enter</source>
        <translation>Tab, dann Leertaste oder Eingabe</translation>
    </message>
    <message>
        <source>Go to any control, and press or hold it</source>
        <translation>Ein Bedienelement wählen und drücken oder halten</translation>
    </message>
    <message>
        <source>Lift or close the cover of the distress key</source>
        <translation>Klappe der Nottaste öffnen oder schließen</translation>
    </message>
    <message>
        <source>D, held</source>
        <translation>D, gehalten</translation>
    </message>
    <message>
        <source>DISTRESS</source>
        <translation>DISTRESS</translation>
    </message>
    <message>
        <source>Push to talk</source>
        <translation>Sprechtaste</translation>
    </message>
    <message>
        <source>Channel 16; held, the call channel</source>
        <translation>Kanal 16; gehalten der Anrufkanal</translation>
    </message>
    <message>
        <source>High or low power</source>
        <translation>Hohe oder niedrige Leistung</translation>
    </message>
    <message>
        <source>MENU, or CALL on the controller</source>
        <translation>MENU, am Controller CALL</translation>
    </message>
    <message>
        <source>Enter</source>
        <translation>Eingabe</translation>
    </message>
    <message>
        <source>ENT</source>
        <translation>ENT</translation>
    </message>
    <message>
        <source>Esc or Backspace</source>
        <translation>Esc oder Rücktaste</translation>
    </message>
    <message>
        <source>CLEAR: silence an alarm, or go back</source>
        <translation>CLEAR: Alarm abstellen oder zurück</translation>
    </message>
    <message>
        <source>Arrow keys</source>
        <translation>Pfeiltasten</translation>
    </message>
    <message>
        <source>Change the channel, or move in a menu or an entry</source>
        <translation>Kanal wechseln, im Menü oder in einer Eingabe bewegen</translation>
    </message>
    <message>
        <source>+ and -</source>
        <translation>+ und -</translation>
    </message>
    <message>
        <source>Turn the channel knob</source>
        <translation>Kanalknopf drehen</translation>
    </message>
    <message>
        <source>F5 to F8</source>
        <translation>F5 bis F8</translation>
    </message>
    <message>
        <source>The four soft keys</source>
        <translation>Die vier Softkeys</translation>
    </message>
    <message>
        <source>0 to 9</source>
        <translation>0 bis 9</translation>
    </message>
    <message>
        <source>The digit keys of the controller</source>
        <translation>Die Zifferntasten des Controllers</translation>
    </message>
    <message>
        <source>V and Shift+V</source>
        <translation>V und Umschalt+V</translation>
    </message>
    <message>
        <source>Volume up and down</source>
        <translation>Lauter und leiser</translation>
    </message>
    <message>
        <source>Q and Shift+Q</source>
        <translation>Q und Umschalt+Q</translation>
    </message>
    <message>
        <source>Squelch up and down</source>
        <translation>Rauschsperre höher und niedriger</translation>
    </message>
    <message>
        <source>W and N</source>
        <translation>W und N</translation>
    </message>
    <message>
        <source>DUAL and SCAN, on the sets that have those keys</source>
        <translation>DUAL und SCAN, wo das Gerät diese Tasten hat</translation>
    </message>
    <message>
        <source>Switch on or off</source>
        <translation>Ein- oder ausschalten</translation>
    </message>
</context>
<context>
    <name>kanal16::HeaderBar</name>
    <message>
        <source>Practice</source>
        <translation>Üben</translation>
    </message>
    <message>
        <source>Reference</source>
        <translation>Nachschlagen</translation>
    </message>
    <message>
        <source>Task</source>
        <translation>Aufgabe</translation>
    </message>
    <message>
        <source>Rule book</source>
        <translation>Regelwerk</translation>
    </message>
    <message>
        <source>Radio</source>
        <translation>Funkgerät</translation>
    </message>
    <message>
        <source>Explain</source>
        <translation>Erklären</translation>
    </message>
    <message>
        <source>Point at any control of the radio to learn what it does (Ctrl+E)</source>
        <translation>Zeige auf ein Bedienelement, um zu erfahren, was es tut (Strg+E)</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Einstellungen</translation>
    </message>
</context>
<context>
    <name>kanal16::MainWindow</name>
    <message>
        <source>Try again</source>
        <translation>Noch einmal</translation>
    </message>
    <message>
        <source>Next task</source>
        <translation>Nächste Aufgabe</translation>
    </message>
    <message>
        <source>Sound</source>
        <translation>Ton</translation>
    </message>
    <message>
        <source>Background traffic</source>
        <translation>Hintergrundverkehr</translation>
    </message>
    <message>
        <source>NMEA output…</source>
        <translation>NMEA-Ausgabe …</translation>
    </message>
    <message>
        <source>Keyboard</source>
        <translation>Tastatur</translation>
    </message>
    <message>
        <source>About Kanal16</source>
        <translation>Über Kanal16</translation>
    </message>
    <message>
        <source>%1 (seed %2) – Kanal16</source>
        <translation>%1 (Startwert %2) – Kanal16</translation>
    </message>
    <message>
        <source>No task can be played by that rule book.</source>
        <translation>Zu diesem Regelwerk passt keine Aufgabe.</translation>
    </message>
    <message>
        <source>The NMEA sentence could not be sent: %1</source>
        <translation>Der NMEA-Satz ließ sich nicht senden: %1</translation>
    </message>
    <message>
        <source>Your settings cannot be saved in %1. You can practise all the same.</source>
        <translation>Deine Einstellungen lassen sich in %1 nicht speichern. Üben kannst du trotzdem.</translation>
    </message>
</context>
<context>
    <name>kanal16::ui::CardText</name>
    <message>
        <source>Distress</source>
        <translation>Not</translation>
    </message>
    <message>
        <source>Urgency</source>
        <translation>Dringlichkeit</translation>
    </message>
    <message>
        <source>Safety</source>
        <translation>Sicherheit</translation>
    </message>
    <message>
        <source>Routine</source>
        <translation>Routine</translation>
    </message>
    <message>
        <source>Radio card: %1</source>
        <translation>Funktafel: %1</translation>
    </message>
    <message>
        <source>This ship</source>
        <translation>Dieses Schiff</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Name (%1)</source>
        <translation>Name (%1)</translation>
    </message>
    <message>
        <source>Call sign</source>
        <translation>Rufzeichen</translation>
    </message>
    <message>
        <source>MMSI</source>
        <translation>MMSI</translation>
    </message>
    <message>
        <source>Spelling alphabet</source>
        <translation>Buchstabiertafel</translation>
    </message>
    <message>
        <source>Rules of conduct</source>
        <translation>Verhaltensregeln</translation>
    </message>
    <message>
        <source>[ ] fill in</source>
        <translation>[ ] einsetzen</translation>
    </message>
    <message>
        <source>( ) may be left out</source>
        <translation>( ) darf entfallen</translation>
    </message>
    <message>
        <source>×3 say three times</source>
        <translation>×3 dreimal sprechen</translation>
    </message>
    <message>
        <source>* after a DSC call or alert</source>
        <translation>* nach DSC-Anruf oder -Alarm</translation>
    </message>
</context>
<context>
    <name>kanal16::ui::ChartView</name>
    <message>
        <source>Sketch chart: %1</source>
        <translation>Kartenskizze: %1</translation>
    </message>
    <message>
        <source>%1. A sketch, not for navigation.</source>
        <translation>%1. Eine Skizze, nicht zur Navigation.</translation>
    </message>
    <message>
        <source>Rings: %1 nm</source>
        <translation>Ringe: %1 sm</translation>
    </message>
</context>
<context>
    <name>kanal16::ui::DebriefView</name>
    <message>
        <source>Debrief</source>
        <translation>Auswertung</translation>
    </message>
    <message>
        <source>Back to the radio</source>
        <translation>Zurück zum Funkgerät</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Noch einmal</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Weiter</translation>
    </message>
    <message>
        <source>✓ Passed</source>
        <translation>✓ Bestanden</translation>
    </message>
    <message>
        <source>✗ Not passed</source>
        <translation>✗ Nicht bestanden</translation>
    </message>
    <message>
        <source>%1 of 100. To pass, each call and the handling need %2 and no critical finding.</source>
        <translation>%1 von 100. Zum Bestehen brauchen jeder Funkspruch und die Bedienung %2, ohne kritischen Fehler.</translation>
    </message>
    <message>
        <source>Handling the set</source>
        <translation>Bedienung des Geräts</translation>
    </message>
    <message>
        <source>✓ Nothing to mend in DSC, channel, power or sequence.</source>
        <translation>✓ DSC, Kanal, Leistung und Reihenfolge stimmen.</translation>
    </message>
    <message>
        <source>%1, on channel %2</source>
        <translation>%1, auf Kanal %2</translation>
    </message>
    <message>
        <source>Look up the form</source>
        <translation>Schema nachschlagen</translation>
    </message>
    <message>
        <source>✓ %1 of 100</source>
        <translation>✓ %1 von 100</translation>
    </message>
    <message>
        <source>✗ %1 of 100</source>
        <translation>✗ %1 von 100</translation>
    </message>
    <message>
        <source>You said</source>
        <translation>Du hast gesagt</translation>
    </message>
    <message>
        <source>Model answer</source>
        <translation>Musterlösung</translation>
    </message>
</context>
<context>
    <name>kanal16::ui::DistressCover</name>
    <message>
        <source>open</source>
        <translation>offen</translation>
    </message>
    <message>
        <source>shut</source>
        <translation>geschlossen</translation>
    </message>
</context>
<context>
    <name>kanal16::ui::FistMicrophone</name>
    <message>
        <source>PUSH TO TALK</source>
        <translation>SPRECHTASTE</translation>
    </message>
</context>
<context>
    <name>kanal16::ui::Lcd</name>
    <message>
        <source>Switched off</source>
        <translation>Ausgeschaltet</translation>
    </message>
</context>
<context>
    <name>kanal16::ui::OwnShipEditor</name>
    <message>
        <source>Enter your ship&apos;s name.</source>
        <translation>Gib den Namen deines Schiffs ein.</translation>
    </message>
    <message>
        <source>A name needs a letter or a digit.</source>
        <translation>Ein Name braucht einen Buchstaben oder eine Ziffer.</translation>
    </message>
    <message>
        <source>3 to 8 letters and digits, such as DK2718.</source>
        <translation>3 bis 8 Buchstaben und Ziffern, etwa DK2718.</translation>
    </message>
    <message>
        <source>A ship&apos;s MMSI does not begin with 0.</source>
        <translation>Die MMSI eines Schiffs beginnt nicht mit 0.</translation>
    </message>
    <message>
        <source>An MMSI has only digits.</source>
        <translation>Eine MMSI hat nur Ziffern.</translation>
    </message>
    <message>
        <source>An MMSI has 9 digits, not %1.</source>
        <translation>Eine MMSI hat 9 Ziffern, nicht %1.</translation>
    </message>
    <message>
        <source>Type of your ship</source>
        <translation>Typ deines Schiffs</translation>
    </message>
    <message>
        <source>Its name</source>
        <translation>Sein Name</translation>
    </message>
    <message>
        <source>Call sign</source>
        <translation>Rufzeichen</translation>
    </message>
    <message>
        <source>MMSI</source>
        <translation>MMSI</translation>
    </message>
</context>
<context>
    <name>kanal16::ui::PracticePage</name>
    <message>
        <source>Transmit</source>
        <translation>Senden</translation>
    </message>
    <message>
        <source>Enter</source>
        <translation>Eingabe</translation>
    </message>
    <message>
        <source>Skip ahead</source>
        <translation>Vorspulen</translation>
    </message>
    <message>
        <source>Fast-forward to the next thing that happens (F4)</source>
        <translation>Bis zum nächsten Ereignis vorspulen (F4)</translation>
    </message>
    <message>
        <source>Debrief</source>
        <translation>Auswertung</translation>
    </message>
    <message>
        <source>See how you did (Ctrl+D)</source>
        <translation>Sieh, wie es gelaufen ist (Strg+D)</translation>
    </message>
    <message>
        <source>Go to the radio</source>
        <translation>Zum Funkgerät</translation>
    </message>
    <message>
        <source>Go to your transmission</source>
        <translation>Zu deinem Funkspruch</translation>
    </message>
    <message>
        <source>Transmit the typed words</source>
        <translation>Die getippten Worte senden</translation>
    </message>
    <message>
        <source>Shift+Enter</source>
        <translation>Umschalt+Eingabe</translation>
    </message>
    <message>
        <source>Start a new line</source>
        <translation>Neue Zeile</translation>
    </message>
    <message>
        <source>Esc</source>
        <translation>Esc</translation>
    </message>
    <message>
        <source>Let go of the microphone key</source>
        <translation>Sprechtaste loslassen</translation>
    </message>
    <message>
        <source>Ctrl+D</source>
        <translation>Strg+D</translation>
    </message>
    <message>
        <source>This is longer than the limit of 20,000 characters, and cannot be sent.</source>
        <translation>Das überschreitet die Grenze von 20.000 Zeichen und lässt sich nicht senden.</translation>
    </message>
    <message>
        <source>Distress alarm.</source>
        <translation>Notalarm.</translation>
    </message>
    <message>
        <source>Alarm: the distress alert has been acknowledged.</source>
        <translation>Alarm: Der Notalarm wurde bestätigt.</translation>
    </message>
    <message>
        <source>Urgency alarm.</source>
        <translation>Dringlichkeitsalarm.</translation>
    </message>
    <message>
        <source>Alarm: the urgency call has been acknowledged.</source>
        <translation>Alarm: Der Dringlichkeitsanruf wurde bestätigt.</translation>
    </message>
    <message>
        <source>A DSC call has come in.</source>
        <translation>Ein DSC-Anruf ist eingegangen.</translation>
    </message>
    <message>
        <source>The set has no current position.</source>
        <translation>Das Gerät hat keine aktuelle Position.</translation>
    </message>
    <message>
        <source>Press the clear key to silence it.</source>
        <translation>Die Clear-Taste stellt den Ton ab.</translation>
    </message>
    <message>
        <source>(No sound device was found.)</source>
        <translation>(Kein Audiogerät gefunden.)</translation>
    </message>
</context>
<context>
    <name>kanal16::ui::RadioPanel</name>
    <message>
        <source>Soft key %1</source>
        <translation>Softkey %1</translation>
    </message>
    <message>
        <source>Digit %1</source>
        <translation>Ziffer %1</translation>
    </message>
    <message>
        <source>Up</source>
        <translation>Auf</translation>
    </message>
    <message>
        <source>Down</source>
        <translation>Ab</translation>
    </message>
    <message>
        <source>Left</source>
        <translation>Links</translation>
    </message>
    <message>
        <source>Right</source>
        <translation>Rechts</translation>
    </message>
</context>
<context>
    <name>kanal16::ui::ReferencePage</name>
    <message>
        <source>Rule book</source>
        <translation>Regelwerk</translation>
    </message>
    <message>
        <source>Procedures</source>
        <translation>Verfahren</translation>
    </message>
    <message>
        <source>Compare with</source>
        <translation>Vergleichen mit</translation>
    </message>
    <message>
        <source>Who is called</source>
        <translation>Wer gerufen wird</translation>
    </message>
    <message>
        <source>To all stations</source>
        <translation>An alle</translation>
    </message>
    <message>
        <source>To one station</source>
        <translation>An eine Funkstelle</translation>
    </message>
    <message>
        <source>How the call began</source>
        <translation>Wie der Anruf begann</translation>
    </message>
    <message>
        <source>After DSC</source>
        <translation>Nach DSC</translation>
    </message>
    <message>
        <source>Without DSC</source>
        <translation>Ohne DSC</translation>
    </message>
    <message>
        <source>How the example is shown</source>
        <translation>Wie das Beispiel gezeigt wird</translation>
    </message>
    <message>
        <source>As written</source>
        <translation>Geschrieben</translation>
    </message>
    <message>
        <source>As spoken</source>
        <translation>Gesprochen</translation>
    </message>
    <message>
        <source>Form and example</source>
        <translation>Schema und Beispiel</translation>
    </message>
    <message>
        <source>Save card as PDF</source>
        <translation>Funktafel als PDF</translation>
    </message>
    <message>
        <source>To keep by the radio</source>
        <translation>Für den Platz am Funkgerät</translation>
    </message>
    <message>
        <source>On the air</source>
        <translation>Im Funkverkehr</translation>
    </message>
    <message>
        <source>Rules of conduct</source>
        <translation>Verhaltensregeln</translation>
    </message>
    <message>
        <source>Remarks, MF and HF</source>
        <translation>Hinweise, Grenz- und Kurzwelle</translation>
    </message>
    <message>
        <source>No other book</source>
        <translation>Kein zweites Regelwerk</translation>
    </message>
    <message>
        <source>The book “%1” does not have this procedure.</source>
        <translation>Das Regelwerk „%1“ kennt dieses Verfahren nicht.</translation>
    </message>
    <message>
        <source>The book “%1” says it the same way in this case, but differs in another.</source>
        <translation>Das Regelwerk „%1“ sagt es in diesem Fall genauso, weicht aber in einem anderen ab.</translation>
    </message>
    <message>
        <source>The book “%1” says it the same way.</source>
        <translation>Das Regelwerk „%1“ sagt es genauso.</translation>
    </message>
    <message>
        <source>Example (enter your own ship below)</source>
        <translation>Beispiel (trage unten dein Schiff ein)</translation>
    </message>
    <message>
        <source>Example with your ship</source>
        <translation>Beispiel mit deinem Schiff</translation>
    </message>
    <message>
        <source>How to behave on the air, whatever you have to say.</source>
        <translation>So verhältst du dich im Funk, was immer du zu sagen hast.</translation>
    </message>
    <message>
        <source>The book “%1” has the same rules.</source>
        <translation>Das Regelwerk „%1“ hat dieselben Regeln.</translation>
    </message>
    <message>
        <source>What the book adds to its forms and rules.</source>
        <translation>Was das Regelwerk zu Schemata und Regeln anmerkt.</translation>
    </message>
    <message>
        <source>This book has no remarks of its own. These are from the book “%1”.</source>
        <translation>Dieses Regelwerk hat keine eigenen Hinweise. Diese stammen aus „%1“.</translation>
    </message>
    <message>
        <source>The book “%1” has no remarks of its own.</source>
        <translation>Das Regelwerk „%1“ hat keine eigenen Hinweise.</translation>
    </message>
    <message>
        <source>The book “%1” has the same remarks.</source>
        <translation>Das Regelwerk „%1“ hat dieselben Hinweise.</translation>
    </message>
    <message>
        <source>≠ the books differ</source>
        <translation>≠ die Regelwerke weichen ab</translation>
    </message>
    <message>
        <source>Bold words are fixed</source>
        <translation>Fettes steht fest</translation>
    </message>
    <message>
        <source>Frames are for you to fill in</source>
        <translation>Rahmen füllst du selbst</translation>
    </message>
    <message>
        <source>×3 say three times</source>
        <translation>×3 dreimal sprechen</translation>
    </message>
    <message>
        <source>( ) may be left out</source>
        <translation>( ) darf entfallen</translation>
    </message>
    <message>
        <source>Correct your ship&apos;s details first, since they go on the card.</source>
        <translation>Berichtige zuerst die Angaben zu deinem Schiff, denn sie kommen auf die Tafel.</translation>
    </message>
    <message>
        <source>PDF files (*.pdf)</source>
        <translation>PDF-Dateien (*.pdf)</translation>
    </message>
    <message>
        <source>radio-card-%1.pdf</source>
        <translation>funktafel-%1.pdf</translation>
    </message>
    <message>
        <source>The card is saved as %1</source>
        <translation>Die Tafel ist als %1 gespeichert</translation>
    </message>
    <message>
        <source>The card could not be saved as %1: %2</source>
        <translation>Die Tafel ließ sich nicht als %1 speichern: %2</translation>
    </message>
</context>
<context>
    <name>kanal16::ui::RotaryKnob</name>
    <message>
        <source>%1 %</source>
        <translation>%1 %</translation>
    </message>
</context>
<context>
    <name>kanal16::ui::Sheet</name>
    <message>
        <source>The books differ here</source>
        <translation>Hier weichen die Regelwerke ab</translation>
    </message>
    <message>
        <source>not in this book</source>
        <translation>nicht in diesem Regelwerk</translation>
    </message>
    <message>
        <source>What to say</source>
        <translation>Was zu sagen ist</translation>
    </message>
</context>
<context>
    <name>kanal16::ui::TaskCard</name>
    <message>
        <source>Task</source>
        <translation>Aufgabe</translation>
    </message>
    <message>
        <source>What to do</source>
        <translation>Was zu tun ist</translation>
    </message>
    <message>
        <source>Your ship</source>
        <translation>Dein Schiff</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Call sign</source>
        <translation>Rufzeichen</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>Position</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>In range</source>
        <translation>In Reichweite</translation>
    </message>
    <message>
        <source>Ch %1</source>
        <translation>K %1</translation>
    </message>
    <message>
        <source>%1 UTC, %2</source>
        <translation>%1 UTC, %2</translation>
    </message>
    <message>
        <source>%1 local time, %2</source>
        <translation>%1 Ortszeit, %2</translation>
    </message>
    <message>
        <source>To do</source>
        <translation>Offen</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Erledigt</translation>
    </message>
    <message>
        <source>Not passed</source>
        <translation>Nicht bestanden</translation>
    </message>
</context>
<context>
    <name>kanal16::ui::TrafficLog</name>
    <message>
        <source>Radio log</source>
        <translation>Funktagebuch</translation>
    </message>
    <message>
        <source>What you send and hear appears here.</source>
        <translation>Hier erscheint, was du sendest und hörst.</translation>
    </message>
    <message>
        <source>%1 on %2</source>
        <translation>%1 auf %2</translation>
    </message>
    <message>
        <source>You</source>
        <translation>Du</translation>
    </message>
    <message>
        <source>DSC sent</source>
        <translation>DSC gesendet</translation>
    </message>
    <message>
        <source>DSC received</source>
        <translation>DSC empfangen</translation>
    </message>
    <message>
        <source>✓ %1 of 100</source>
        <translation>✓ %1 von 100</translation>
    </message>
    <message>
        <source>✗ %1 of 100</source>
        <translation>✗ %1 von 100</translation>
    </message>
    <message>
        <source>%1 is speaking</source>
        <translation>%1 spricht</translation>
    </message>
</context>
<context>
    <name>kanal16::ui::WordsEdit</name>
    <message>
        <source>Your transmission</source>
        <translation>Dein Funkspruch</translation>
    </message>
    <message>
        <source>You are on the air. Type your call, then press Enter to let go of the key.</source>
        <translation>Du sendest. Tippe deinen Funkspruch und drücke Eingabe, um die Taste loszulassen.</translation>
    </message>
    <message>
        <source>Key the microphone or click here, type what you would say, and press Enter.</source>
        <translation>Drücke die Sprechtaste oder klicke hier, tippe, was du sagen würdest, und drücke Eingabe.</translation>
    </message>
</context>
</TS>
