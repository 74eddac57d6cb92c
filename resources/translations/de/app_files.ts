<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de">
<context>
    <name>WriteError</name>
    <message>
        <source>Cannot write %1: %2.</source>
        <translation>%1 lässt sich nicht schreiben: %2.</translation>
    </message>
    <message>
        <source>the disk is full</source>
        <translation>Der Datenträger ist voll</translation>
    </message>
    <message>
        <source>the file would be larger than the system allows</source>
        <translation>Die Datei würde größer, als das System erlaubt</translation>
    </message>
    <message>
        <source>the file or its folder is write-protected</source>
        <translation>Die Datei oder ihr Ordner ist schreibgeschützt</translation>
    </message>
    <message>
        <source>there is no such folder</source>
        <translation>Diesen Ordner gibt es nicht</translation>
    </message>
    <message>
        <source>that is a folder, not a file</source>
        <translation>Das ist ein Ordner, keine Datei</translation>
    </message>
</context>
</TS>
