<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de">
<context>
    <name>ClassFolder</name>
    <message>
        <source>The class cannot be saved in %1: %2</source>
        <translation>Die Klasse kann nicht in %1 gespeichert werden: %2</translation>
    </message>
    <message>
        <source>%1 cannot be read, or is larger than 500 MB.</source>
        <translation>%1 ist nicht lesbar oder größer als 500 MB.</translation>
    </message>
    <message>
        <source>This class is running in another copy of Kanal16.</source>
        <translation>Diese Klasse läuft in einem anderen Kanal16.</translation>
    </message>
</context>
<context>
    <name>kanal16::classroom::Client</name>
    <message>
        <source>“%1” is not the address of a class. One looks like 192.168.1.20:16016.</source>
        <translation>„%1“ ist keine Adresse einer Klasse. Eine Adresse sieht so aus: 192.168.1.20:16016.</translation>
    </message>
    <message>
        <source>That is not the code of a class. A code has eight letters and digits, such as 7K2M-Q4XD.</source>
        <translation>Das ist kein Code einer Klasse. Ein Code hat acht Buchstaben und Ziffern, etwa 7K2M-Q4XD.</translation>
    </message>
    <message>
        <source>It does not answer.</source>
        <translation>Es kommt keine Antwort.</translation>
    </message>
    <message>
        <source>Another class is running at this address now. Join it with its own code.</source>
        <translation>Unter dieser Adresse läuft jetzt eine andere Klasse. Tritt ihr mit ihrem eigenen Code bei.</translation>
    </message>
    <message>
        <source>The host sent something that this release of Kanal16 cannot read: %1.</source>
        <translation>Der Lehrerrechner hat etwas gesendet, das diese Ausgabe von Kanal16 nicht lesen kann: %1.</translation>
    </message>
    <message>
        <source>No class was reached at %1. %2 Check the address, and that both computers are on the same network.</source>
        <translation>Unter %1 war keine Klasse zu erreichen. %2 Prüfe die Adresse und ob beide Rechner im selben Netz sind.</translation>
    </message>
</context>
<context>
    <name>kanal16::classroom::Server</name>
    <message>
        <source>A class needs TLS, and Qt finds no TLS library on this computer.</source>
        <translation>Eine Klasse braucht TLS, und Qt findet auf diesem Rechner keine TLS-Bibliothek.</translation>
    </message>
    <message>
        <source>The class cannot listen on %1: %2</source>
        <translation>Die Klasse kann auf %1 keine Verbindungen annehmen: %2</translation>
    </message>
    <message>
        <source>The class goes on, but is no longer being saved in %1: %2</source>
        <translation>Der Unterricht geht weiter, wird aber nicht mehr in %1 gespeichert: %2</translation>
    </message>
</context>
</TS>
