<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de">
<context>
    <name>Voices</name>
    <message>
        <source>Stations cannot speak, because the data of espeak-ng is missing. Install the package espeak-ng-data.</source>
        <translation>Die Funkstellen können nicht sprechen, weil die Daten von espeak-ng fehlen. Installiere das Paket espeak-ng-data.</translation>
    </message>
</context>
</TS>
