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
</TS>
