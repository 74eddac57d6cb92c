<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de">
<context>
    <name>kanal16::ClassPage</name>
    <message>
        <source>Looking…</source>
        <translation>Suche läuft …</translation>
    </message>
    <message>
        <source>No class answered. Some networks do not pass the question on: type the address instead.</source>
        <translation>Keine Klasse hat geantwortet. Manche Netze leiten die Suche nicht weiter: Tippe dann die Adresse ein.</translation>
    </message>
    <message>
        <source>Joining…</source>
        <translation>Verbindung wird aufgebaut …</translation>
    </message>
    <message>
        <source>The exam of paper %1 is not on this computer. Ask the instructor for its file.</source>
        <translation>Die Prüfung zum Bogen %1 fehlt auf diesem Rechner. Bitte die Lehrkraft um die Datei.</translation>
    </message>
    <message>
        <source>End the class?</source>
        <translation>Den Unterricht beenden?</translation>
    </message>
    <message>
        <source>Every learner is disconnected. The results and the replay stay under “Earlier classes”.</source>
        <translation>Alle Plätze werden getrennt. Ergebnisse und Rückblick bleiben unter „Frühere Klassen“.</translation>
    </message>
    <message>
        <source>End class</source>
        <translation>Beenden</translation>
    </message>
    <message>
        <source>Go on</source>
        <translation>Weitermachen</translation>
    </message>
</context>
</TS>
