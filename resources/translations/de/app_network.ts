<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de">
<context>
    <name>UdpTarget</name>
    <message>
        <source>&quot;%1&quot; is not a port: give a number from 1 to 65535, alone or after an address, as in 10110 or 192.168.1.20:10110</source>
        <translation>„%1“ ist kein Port. Gib eine Zahl von 1 bis 65535 an, allein oder nach einer Adresse, etwa 10110 oder 192.168.1.20:10110.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not an address to send to: give localhost or a numeric address, such as 192.168.1.20 or [::1]</source>
        <translation>An „%1“ lässt sich nicht senden. Gib localhost oder eine Adresse in Ziffern an, etwa 192.168.1.20 oder [::1].</translation>
    </message>
</context>
</TS>
