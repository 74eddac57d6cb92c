<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de">
<context>
    <name>Failure</name>
    <message>
        <source>This could not be done, through a fault in Kanal16 (%1).</source>
        <translation>Das ließ sich wegen eines Fehlers in Kanal16 nicht ausführen (%1).</translation>
    </message>
    <message>
        <source>There is not enough memory for this.</source>
        <translation>Dafür reicht der Arbeitsspeicher nicht.</translation>
    </message>
    <message>
        <source>What was saved is safe. If this comes again, start Kanal16 anew.</source>
        <translation>Was gespeichert war, bleibt erhalten. Wenn das wieder geschieht, starte Kanal16 neu.</translation>
    </message>
</context>
</TS>
