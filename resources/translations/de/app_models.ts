<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de">
<context>
    <name>Download</name>
    <message>
        <source>What came from %1 is not the expected file, and was thrown away. If this network has a log-in page or a filter, try another, or copy the models from a folder.</source>
        <translation>Was von %1 kam, ist nicht die erwartete Datei und wurde verworfen. Hat dieses Netz eine Anmeldeseite oder einen Filter, nimm ein anderes, oder kopiere die Modelle aus einem Ordner.</translation>
    </message>
    <message>
        <source>The download of %1 was cut off (%2). Try again: it goes on where it stopped.</source>
        <translation>Das Herunterladen von %1 ist abgebrochen (%2). Versuche es noch einmal: Es geht an derselben Stelle weiter.</translation>
    </message>
    <message>
        <source>%1 could not be downloaded (%2). Check the internet connection, or copy the models from a folder.</source>
        <translation>%1 ließ sich nicht herunterladen (%2). Prüfe die Internetverbindung, oder kopiere die Modelle aus einem Ordner.</translation>
    </message>
    <message>
        <source>the server answered with error %1</source>
        <translation>der Server meldet Fehler %1</translation>
    </message>
    <message>
        <source>the server does not answer</source>
        <translation>der Server antwortet nicht</translation>
    </message>
    <message>
        <source>the file ended too early</source>
        <translation>die Datei endete zu früh</translation>
    </message>
    <message>
        <source>%1 could not be downloaded: %2. Try again in %3 minutes, or copy the models from a folder. What has arrived is kept.</source>
        <translation>%1 ließ sich nicht herunterladen: %2. Versuche es in %3 Minuten noch einmal, oder kopiere die Modelle aus einem Ordner. Was schon da ist, bleibt erhalten.</translation>
    </message>
    <message>
        <source>%1 could not be downloaded: %2. Try again later or on another network, or copy the models from a folder.</source>
        <translation>%1 ließ sich nicht herunterladen: %2. Versuche es später oder in einem anderen Netz, oder kopiere die Modelle aus einem Ordner.</translation>
    </message>
    <message>
        <source>the server has had too many requests from this network (error %1)</source>
        <translation>Der Server hat aus diesem Netz zu viele Anfragen bekommen (Fehler %1)</translation>
    </message>
    <message>
        <source>the server does not have the file (error %1)</source>
        <translation>Der Server hat die Datei nicht (Fehler %1)</translation>
    </message>
    <message>
        <source>the server, or a filter on this network, denies access (error %1)</source>
        <translation>Der Server oder ein Filter in diesem Netz verweigert den Zugriff (Fehler %1)</translation>
    </message>
    <message>
        <source>the server is overloaded or out of order (error %1)</source>
        <translation>Der Server ist überlastet oder gestört (Fehler %1)</translation>
    </message>
    <message>
        <source>the secure connection failed, as it does with a wrong date on this computer or a log-in page on this network: %1</source>
        <translation>die sichere Verbindung kam nicht zustande, etwa wegen eines falschen Datums auf diesem Computer oder einer Anmeldeseite in diesem Netz: %1</translation>
    </message>
</context>
<context>
    <name>Installer</name>
    <message>
        <source>Another Kanal16 is installing %1 just now. Wait for it to finish.</source>
        <translation>Ein anderes Kanal16 installiert %1 gerade. Warte, bis es fertig ist.</translation>
    </message>
    <message>
        <source>Kanal16 does not download %1. Put %2 into %3, or copy it from a folder.</source>
        <translation>Kanal16 lädt %1 nicht herunter. Lege %2 in %3, oder kopiere das Modell aus einem Ordner.</translation>
    </message>
    <message>
        <source>%1 is not there, or cannot be read. Choose the folder that holds a folder named %2.</source>
        <translation>%1 fehlt oder lässt sich nicht lesen. Wähle den Ordner, in dem ein Ordner namens %2 liegt.</translation>
    </message>
    <message>
        <source>%1 is damaged, or does not belong to %2. It was not copied.</source>
        <translation>%1 ist beschädigt oder gehört nicht zu %2. Die Datei wurde nicht kopiert.</translation>
    </message>
    <message>
        <source>Stopped. What has arrived is kept.</source>
        <translation>Angehalten. Was schon da ist, bleibt erhalten.</translation>
    </message>
    <message>
        <source>The server does not give the version of %1 that this Kanal16 needs, and its newest one is another. Update Kanal16, or copy the models from a folder.</source>
        <translation>Der Server liefert die Fassung von %1 nicht, die dieses Kanal16 braucht, und seine neueste ist eine andere. Aktualisiere Kanal16, oder kopiere die Modelle aus einem Ordner.</translation>
    </message>
</context>
<context>
    <name>ModelStore</name>
    <message>
        <source>The speech model %1 is not installed in %2. Choose “Use my voice” in the window, or run: kanal16 models install %1</source>
        <translation>Das Sprachmodell %1 ist in %2 nicht installiert. Wähle im Fenster „Selbst sprechen“, oder führe aus: kanal16 models install %1</translation>
    </message>
    <message>
        <source>The speech model %1 is damaged (%2). Install it again: choose “Use my voice” in the window, or run: kanal16 models install %1</source>
        <translation>Das Sprachmodell %1 ist beschädigt (%2). Installiere es neu: Wähle im Fenster „Selbst sprechen“, oder führe aus: kanal16 models install %1</translation>
    </message>
    <message>
        <source>%1 cannot be replaced. Is another program using it?</source>
        <translation>%1 lässt sich nicht ersetzen. Benutzt ein anderes Programm die Datei?</translation>
    </message>
</context>
<context>
    <name>PartFile</name>
    <message>
        <source>The disk is full, so %1 could not be written. Make room and try again; what has arrived is kept.</source>
        <translation>Der Datenträger ist voll, deshalb ließ sich %1 nicht schreiben. Schaffe Platz und versuche es noch einmal; was schon da ist, bleibt erhalten.</translation>
    </message>
    <message>
        <source>%1 cannot be written: %2</source>
        <translation>%1 lässt sich nicht schreiben: %2</translation>
    </message>
    <message>
        <source>The folder %1 cannot be made.</source>
        <translation>Der Ordner %1 lässt sich nicht anlegen.</translation>
    </message>
    <message>
        <source>The disk is too full: the speech models need %1 in %2, and %3 are free. Make room and try again.</source>
        <translation>Der Datenträger ist zu voll: Die Sprachmodelle brauchen %1 in %2, frei sind %3. Schaffe Platz und versuche es noch einmal.</translation>
    </message>
</context>
</TS>
