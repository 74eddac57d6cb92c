<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de">
<context>
    <name>Ears</name>
    <message>
        <source>The speech model in %1 is damaged, or is no Whisper model: %2</source>
        <translation>Das Sprachmodell in %1 ist beschädigt oder kein Whisper-Modell: %2</translation>
    </message>
</context>
</TS>
