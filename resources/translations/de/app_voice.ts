<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de">
<context>
    <name>Recordings</name>
    <message>
        <source>%1 could not be written: %2. The recordings are still here, so you can choose another folder.</source>
        <translation>%1 ließ sich nicht schreiben: %2. Die Aufnahmen sind noch da; du kannst einen anderen Ordner wählen.</translation>
    </message>
</context>
<context>
    <name>kanal16::Listener</name>
    <message>
        <source>No microphone was found. Plug one in and try again. You can go on by typing.</source>
        <translation>Es wurde kein Mikrofon gefunden. Schließe eines an und versuche es noch einmal. Du kannst weiter tippen.</translation>
    </message>
    <message>
        <source>The microphone “%1” was unplugged, or has stopped working. You can go on by typing.</source>
        <translation>Das Mikrofon „%1“ wurde abgezogen oder ist ausgefallen. Du kannst weiter tippen.</translation>
    </message>
    <message>
        <source>The microphone “%1” could not be opened. Allow Kanal16 to use it in the system&apos;s privacy settings, or close the program that has it. You can go on by typing.</source>
        <translation>Das Mikrofon „%1“ ließ sich nicht öffnen. Erlaube Kanal16 den Zugriff in den Datenschutzeinstellungen des Systems, oder beende das Programm, das es belegt. Du kannst weiter tippen.</translation>
    </message>
    <message>
        <source>%1
You can go on by typing.</source>
        <translation>%1
Du kannst weiter tippen.</translation>
    </message>
    <message>
        <source>Your words could not be worked out (%1). Try again, or type them.</source>
        <translation>Deine Worte ließen sich nicht erkennen (%1). Versuche es noch einmal, oder tippe sie.</translation>
    </message>
    <message>
        <source>The microphone gave nothing but silence. It may be muted, or the system&apos;s privacy settings may keep it from Kanal16. You can go on by typing.</source>
        <translation>Vom Mikrofon kam nur Stille. Vielleicht ist es stummgeschaltet, oder die Datenschutzeinstellungen des Systems sperren es für Kanal16. Du kannst weiter tippen.</translation>
    </message>
</context>
<context>
    <name>kanal16::MicrophoneButton</name>
    <message>
        <source>Use my voice</source>
        <translation>Selbst sprechen</translation>
    </message>
    <message>
        <source>Mic closed</source>
        <translation>Mikro aus</translation>
    </message>
    <message>
        <source>Loading…</source>
        <translation>Lädt …</translation>
    </message>
    <message>
        <source>Mic open</source>
        <translation>Mikro an</translation>
    </message>
    <message>
        <source>Listening</source>
        <translation>Hört zu</translation>
    </message>
    <message>
        <source>Working…</source>
        <translation>Erkennt …</translation>
    </message>
    <message>
        <source>The microphone is closed. Choose this to speak your calls instead of typing them.</source>
        <translation>Das Mikrofon ist aus. Wähle dies, um deine Funksprüche zu sprechen, statt sie zu tippen.</translation>
    </message>
    <message>
        <source>The microphone is closed until you practise again. Choose this to go back to typing.</source>
        <translation>Das Mikrofon bleibt aus, bis du wieder übst. Wähle dies, um wieder zu tippen.</translation>
    </message>
    <message>
        <source>The microphone is open, and the recogniser is loading.</source>
        <translation>Das Mikrofon ist an, und die Spracherkennung wird geladen.</translation>
    </message>
    <message>
        <source>The microphone is open: hold push-to-talk and speak. Choose this to close it.</source>
        <translation>Das Mikrofon ist an: Halte die Sprechtaste und sprich. Wähle dies, um es auszuschalten.</translation>
    </message>
    <message>
        <source>Your words are going out.</source>
        <translation>Deine Worte werden gesendet.</translation>
    </message>
    <message>
        <source>Your words are being worked out.</source>
        <translation>Deine Worte werden erkannt.</translation>
    </message>
</context>
<context>
    <name>kanal16::MicrophoneCheck</name>
    <message>
        <source>Level</source>
        <translation>Pegel</translation>
    </message>
    <message>
        <source>Hold and speak</source>
        <translation>Halten und sprechen</translation>
    </message>
    <message>
        <source>Use this microphone</source>
        <translation>Dieses Mikrofon verwenden</translation>
    </message>
    <message>
        <source>Microphone</source>
        <translation>Mikrofon</translation>
    </message>
    <message>
        <source>Look again</source>
        <translation>Neu suchen</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Microphone check</source>
        <translation>Mikrofontest</translation>
    </message>
    <message>
        <source>Try a phrase</source>
        <translation>Sprechprobe</translation>
    </message>
    <message>
        <source>No words were heard.</source>
        <translation>Es waren keine Worte zu hören.</translation>
    </message>
    <message>
        <source>Heard: %1</source>
        <translation>Gehört: %1</translation>
    </message>
    <message>
        <source>The system&apos;s default microphone</source>
        <translation>Standardmikrofon des Systems</translation>
    </message>
    <message>
        <source>Too loud: move further away, or turn the microphone down.</source>
        <translation>Zu laut: Geh weiter weg, oder stelle das Mikrofon leiser.</translation>
    </message>
    <message>
        <source>The level is good.</source>
        <translation>Der Pegel ist gut.</translation>
    </message>
    <message>
        <source>Rather quiet: move closer, or turn the microphone up.</source>
        <translation>Recht leise: Geh näher heran, oder stelle das Mikrofon lauter.</translation>
    </message>
    <message>
        <source>Say something, and watch the bar.</source>
        <translation>Sag etwas und achte auf den Balken.</translation>
    </message>
    <message>
        <source>The microphone is closed.</source>
        <translation>Das Mikrofon ist aus.</translation>
    </message>
    <message>
        <source>This needs the recogniser: choose “Use my voice”.</source>
        <translation>Dafür fehlt die Spracherkennung: Wähle „Selbst sprechen“.</translation>
    </message>
    <message>
        <source>Listening…</source>
        <translation>Hört zu …</translation>
    </message>
    <message>
        <source>Working out the words…</source>
        <translation>Die Worte werden erkannt …</translation>
    </message>
    <message>
        <source>The recogniser is loading…</source>
        <translation>Die Spracherkennung wird geladen …</translation>
    </message>
    <message>
        <source>Hold the button, or the space bar.</source>
        <translation>Halte die Schaltfläche oder die Leertaste.</translation>
    </message>
</context>
<context>
    <name>kanal16::SetUpDialog</name>
    <message>
        <source>Progress</source>
        <translation>Fortschritt</translation>
    </message>
    <message>
        <source>Copy from a folder…</source>
        <translation>Aus Ordner kopieren …</translation>
    </message>
    <message>
        <source>en</source>
        <comment>the code of this language</comment>
        <translation>de</translation>
    </message>
    <message>
        <source>Recogniser</source>
        <translation>Spracherkennung</translation>
    </message>
    <message>
        <source>Natural voices for English stations, %1</source>
        <translation>Natürliche Stimmen für englische Funkstellen, %1</translation>
    </message>
    <message>
        <source>Use my voice</source>
        <translation>Selbst sprechen</translation>
    </message>
    <message>
        <source>Hold the microphone or the space bar, speak, and let go. Your words are worked out on this computer, and no sound leaves it.</source>
        <translation>Halte das Mikrofon oder die Leertaste gedrückt, sprich und lass los. Deine Worte werden auf diesem Computer erkannt, und kein Ton verlässt ihn.</translation>
    </message>
    <message>
        <source>The folder with the speech models</source>
        <translation>Der Ordner mit den Sprachmodellen</translation>
    </message>
    <message>
        <source>All of this is installed already.</source>
        <translation>Das ist alles schon installiert.</translation>
    </message>
    <message>
        <source>This downloads %1 from huggingface.co, once, into %2.</source>
        <translation>Dafür werden einmalig %1 von huggingface.co nach %2 geladen.</translation>
    </message>
    <message>
        <source>Resume, %1 to go</source>
        <translation>Fortsetzen, noch %1</translation>
    </message>
    <message>
        <source>Download %1</source>
        <translation>%1 herunterladen</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Anhalten</translation>
    </message>
    <message>
        <source>Not now</source>
        <translation>Jetzt nicht</translation>
    </message>
    <message>
        <source>%1 of %2 (%3)</source>
        <translation>%1 von %2 (%3)</translation>
    </message>
    <message>
        <source>The server is busy. Trying again in %1 s.</source>
        <translation>Der Server ist ausgelastet. Neuer Versuch in %1 s.</translation>
    </message>
</context>
<context>
    <name>kanal16::StationSoundDialog</name>
    <message>
        <source>Radio effect</source>
        <translation>Funkklang</translation>
    </message>
    <message>
        <source>Clean</source>
        <translation>Klar</translation>
    </message>
    <message>
        <source>Like a real set</source>
        <translation>Wie am Gerät</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Tempo</translation>
    </message>
    <message>
        <source>Normal</source>
        <translation>Normal</translation>
    </message>
    <message>
        <source>Slow</source>
        <translation>Langsam</translation>
    </message>
    <message>
        <source>Dictation, with time to write</source>
        <translation>Diktat, mit Zeit zum Mitschreiben</translation>
    </message>
    <message>
        <source>Listen</source>
        <translation>Anhören</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>How stations sound</source>
        <translation>Klang der Funkstellen</translation>
    </message>
    <message>
        <source>A narrow band, the squelch&apos;s crash, and noise that grows with range.</source>
        <translation>Ein schmales Band, das Zischen der Rauschsperre und Rauschen, das mit der Entfernung wächst.</translation>
    </message>
    <message>
        <source>The sound is switched off, or there is no loudspeaker. Every word is captioned.</source>
        <translation>Der Ton ist aus, oder es gibt keinen Lautsprecher. Jedes Wort erscheint als Untertitel.</translation>
    </message>
</context>
<context>
    <name>kanal16::VoicePractice</name>
    <message>
        <source>The recording cannot be played: the sound is switched off, or there is no loudspeaker.</source>
        <translation>Die Aufnahme lässt sich nicht abspielen: Der Ton ist aus, oder es gibt keinen Lautsprecher.</translation>
    </message>
    <message>
        <source>Save my recordings in</source>
        <translation>Meine Aufnahmen speichern in</translation>
    </message>
    <message>
        <source>Recordings saved in %1: %2</source>
        <translation>In %1 gespeicherte Aufnahmen: %2</translation>
    </message>
    <message>
        <source>It is loud at your microphone, so you will more often be asked to say things again. Move closer to it, or use a headset.</source>
        <translation>An deinem Mikrofon ist es laut. Deshalb wirst du öfter gebeten, etwas zu wiederholen. Geh näher heran oder nimm ein Headset.</translation>
    </message>
    <message>
        <source>Your voice settings cannot be saved in %1: %2. You can practise all the same.</source>
        <translation>Deine Spracheinstellungen lassen sich nicht in %1 speichern: %2. Du kannst trotzdem üben.</translation>
    </message>
</context>
</TS>
