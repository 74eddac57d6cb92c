<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de">
<context>
    <name>kanal16::ui::ClassOverview</name>
    <message>
        <source>Seats</source>
        <translation>Plätze</translation>
    </message>
    <message>
        <source>Learner</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Ship</source>
        <translation>Schiff</translation>
    </message>
    <message>
        <source>Ch</source>
        <translation>K</translation>
    </message>
    <message>
        <source>Display</source>
        <translation>Anzeige</translation>
    </message>
    <message>
        <source>Task</source>
        <translation>Aufgabe</translation>
    </message>
    <message>
        <source>Last call</source>
        <translation>Letzter Anruf</translation>
    </message>
    <message>
        <source>No one has joined yet.</source>
        <translation>Noch ist niemand beigetreten.</translation>
    </message>
    <message>
        <source>Commonest slips</source>
        <translation>Häufigste Fehler</translation>
    </message>
    <message>
        <source>Slip</source>
        <translation>Fehler</translation>
    </message>
    <message>
        <source>Times</source>
        <translation>Anzahl</translation>
    </message>
    <message>
        <source>All that goes over the shared ether appears here.</source>
        <translation>Hier erscheint alles, was über den gemeinsamen Äther geht.</translation>
    </message>
    <message>
        <source>Seat</source>
        <translation>Platz</translation>
    </message>
    <message>
        <source>Drag a ship to move it, or choose its seat and use the arrow keys here. The wheel, + and − zoom.</source>
        <translation>Ziehe ein Schiff, um es zu versetzen, oder wähle seinen Platz und nimm hier die Pfeiltasten. Mausrad, + und − zoomen.</translation>
    </message>
    <message>
        <source>Chart</source>
        <translation>Karte</translation>
    </message>
    <message>
        <source>Slips</source>
        <translation>Fehler</translation>
    </message>
    <message>
        <source>%1 (removed)</source>
        <translation>%1 (entfernt)</translation>
    </message>
    <message>
        <source>%1 (away)</source>
        <translation>%1 (abwesend)</translation>
    </message>
    <message>
        <source>off</source>
        <translation>aus</translation>
    </message>
    <message>
        <source>(no GPS)</source>
        <translation>(kein GPS)</translation>
    </message>
    <message>
        <source>Choose a seat to see its radio, its calls and its findings.</source>
        <translation>Wähle einen Platz, um sein Gerät, seine Anrufe und seine Fehler zu sehen.</translation>
    </message>
</context>
<context>
    <name>kanal16::ui::ClassReplay</name>
    <message>
        <source>Time in the class</source>
        <translation>Zeit im Unterricht</translation>
    </message>
    <message>
        <source>The results are those at the end. Move the slider there.</source>
        <translation>Die Ergebnisse gelten für das Ende. Schiebe den Regler dorthin.</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Zurück</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pause</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>Abspielen</translation>
    </message>
</context>
<context>
    <name>kanal16::ui::Demonstration</name>
    <message>
        <source>Your transmission</source>
        <translation>Dein Funkspruch</translation>
    </message>
    <message>
        <source>Work the left radio, and type your call here. Esc returns to the steps.</source>
        <translation>Bediene das linke Gerät und tippe hier deinen Anruf. Esc führt zurück zu den Schritten.</translation>
    </message>
    <message>
        <source>← →  step     M  plant a mistake     T  take over     Esc  leave</source>
        <translation>← →  Schritt     M  Fehler einbauen     T  übernehmen     Esc  beenden</translation>
    </message>
    <message>
        <source>→  back to the steps     M  another mistake</source>
        <translation>→  zurück zu den Schritten     M  anderer Fehler</translation>
    </message>
    <message>
        <source>Nothing is said in this task that a mistake could be planted in.</source>
        <translation>In dieser Aufgabe wird nichts gesagt, in das sich ein Fehler einbauen ließe.</translation>
    </message>
    <message>
        <source>→  show the mistake</source>
        <translation>→  Fehler zeigen</translation>
    </message>
</context>
<context>
    <name>kanal16::ui::DscComposer</name>
    <message>
        <source>Distress acknowledgement</source>
        <translation>Bestätigung eines Notalarms</translation>
    </message>
    <message>
        <source>Distress relay to all ships</source>
        <translation>Notalarm-Weiterleitung an alle Schiffe</translation>
    </message>
    <message>
        <source>Distress relay to an area</source>
        <translation>Notalarm-Weiterleitung an ein Gebiet</translation>
    </message>
    <message>
        <source>Distress relay to one station</source>
        <translation>Notalarm-Weiterleitung an eine Funkstelle</translation>
    </message>
    <message>
        <source>Acknowledgement of a relay</source>
        <translation>Bestätigung einer Weiterleitung</translation>
    </message>
    <message>
        <source>Distress alert</source>
        <translation>Notalarm</translation>
    </message>
    <message>
        <source>Distress alert from an EPIRB</source>
        <translation>Notalarm einer EPIRB</translation>
    </message>
    <message>
        <source>Cancellation of its own alert</source>
        <translation>Widerruf des eigenen Alarms</translation>
    </message>
    <message>
        <source>Call to all ships</source>
        <translation>Anruf an alle Schiffe</translation>
    </message>
    <message>
        <source>Call to an area</source>
        <translation>Gebietsanruf</translation>
    </message>
    <message>
        <source>Individual call</source>
        <translation>Einzelanruf</translation>
    </message>
    <message>
        <source>Answer: able to comply</source>
        <translation>Antwort: kann folgen</translation>
    </message>
    <message>
        <source>Answer: unable to comply</source>
        <translation>Antwort: kann nicht folgen</translation>
    </message>
    <message>
        <source>Group call</source>
        <translation>Gruppenanruf</translation>
    </message>
    <message>
        <source>Position request</source>
        <translation>Positionsabfrage</translation>
    </message>
    <message>
        <source>Position report</source>
        <translation>Positionsmeldung</translation>
    </message>
    <message>
        <source>Test call</source>
        <translation>Testanruf</translation>
    </message>
    <message>
        <source>Acknowledgement of a test</source>
        <translation>Bestätigung eines Testanrufs</translation>
    </message>
    <message>
        <source>Polling</source>
        <translation>Abfrage (Polling)</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Von</translation>
    </message>
    <message>
        <source>Call</source>
        <translation>Anruf</translation>
    </message>
    <message>
        <source>To (a ship, or any MMSI)</source>
        <translation>An (ein Schiff oder eine beliebige MMSI)</translation>
    </message>
    <message>
        <source>Ship in distress</source>
        <translation>Schiff in Not</translation>
    </message>
    <message>
        <source>Category</source>
        <translation>Kategorie</translation>
    </message>
    <message>
        <source>Nature of distress</source>
        <translation>Art des Notfalls</translation>
    </message>
    <message>
        <source>Channel</source>
        <translation>Kanal</translation>
    </message>
    <message>
        <source>Send on channel 70</source>
        <translation>Auf Kanal 70 senden</translation>
    </message>
    <message>
        <source>Routine</source>
        <translation>Routine</translation>
    </message>
    <message>
        <source>Safety</source>
        <translation>Sicherheit</translation>
    </message>
    <message>
        <source>Urgency</source>
        <translation>Dringlichkeit</translation>
    </message>
    <message>
        <source>This call needs a sender that has an MMSI, and an address of nine digits.</source>
        <translation>Dieser Anruf braucht einen Absender mit MMSI und eine neunstellige Adresse.</translation>
    </message>
</context>
<context>
    <name>kanal16::ui::ExportButton</name>
    <message>
        <source>Only listened.</source>
        <translation>Hat nur zugehört.</translation>
    </message>
    <message>
        <source>Commonest slips</source>
        <translation>Häufigste Fehler</translation>
    </message>
    <message>
        <source>Seats</source>
        <translation>Plätze</translation>
    </message>
    <message>
        <source>Times</source>
        <translation>Anzahl</translation>
    </message>
    <message>
        <source>Kanal16 · Practice results, not an official exam</source>
        <translation>Kanal16 · Übungsergebnisse, keine amtliche Prüfung</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>Seite %1 von %2</translation>
    </message>
    <message>
        <source>Export ▾</source>
        <translation>Export ▾</translation>
    </message>
    <message>
        <source>Save the class&apos;s results</source>
        <translation>Ergebnisse der Klasse speichern</translation>
    </message>
    <message>
        <source>class-%1</source>
        <translation>klasse-%1</translation>
    </message>
    <message>
        <source>The results could not be saved as %1: %2</source>
        <translation>Die Ergebnisse konnten nicht als %1 gespeichert werden: %2</translation>
    </message>
    <message>
        <source>The results are saved as %1</source>
        <translation>Die Ergebnisse sind gespeichert als %1</translation>
    </message>
    <message>
        <source>Results as PDF…</source>
        <translation>Ergebnisse als PDF …</translation>
    </message>
    <message>
        <source>PDF files (*.pdf)</source>
        <translation>PDF-Dateien (*.pdf)</translation>
    </message>
    <message>
        <source>Results as CSV…</source>
        <translation>Ergebnisse als CSV …</translation>
    </message>
    <message>
        <source>Tables (*.csv)</source>
        <translation>Tabellen (*.csv)</translation>
    </message>
    <message>
        <source>content version %1</source>
        <translation>Inhaltsstand %1</translation>
    </message>
    <message>
        <source>This class was begun in an earlier version of Kanal16, which kept only what the learners did and said. Those marks and the stations&apos; answers have been worked out again by today&apos;s rules, and may differ from those of the day. Exam papers keep their marks.</source>
        <translation>Diese Klasse wurde mit einer früheren Version von Kanal16 begonnen, die nur festhielt, was die Lernenden taten und sagten. Die Bewertungen dafür und die Antworten der Funkstellen wurden nach den heutigen Regeln neu ermittelt und können von den damaligen abweichen. Prüfungsbögen behalten ihre Bewertung.</translation>
    </message>
</context>
<context>
    <name>kanal16::ui::HandoutBar</name>
    <message>
        <source>Task or exam paper</source>
        <translation>Aufgabe oder Prüfungsbogen</translation>
    </message>
    <message>
        <source>Take back</source>
        <translation>Einsammeln</translation>
    </message>
    <message>
        <source>Seat ▾</source>
        <translation>Platz ▾</translation>
    </message>
    <message>
        <source>In pairs, on the shared ether</source>
        <translation>Zu zweit, im gemeinsamen Äther</translation>
    </message>
    <message>
        <source>Exam papers</source>
        <translation>Prüfungsbögen</translation>
    </message>
    <message>
        <source>Ends the task, and returns the seat to the shared ether.</source>
        <translation>Beendet die Aufgabe und holt den Platz in den gemeinsamen Äther zurück.</translation>
    </message>
    <message>
        <source>Hand to all</source>
        <translation>An alle austeilen</translation>
    </message>
    <message>
        <source>Hand to %1 chosen</source>
        <translation>An %1 austeilen</translation>
    </message>
    <message>
        <source>%1 has no partner. Choose two seats with Ctrl to pair them.</source>
        <translation>%1 hat keinen Partner. Wähle mit Strg zwei Plätze, um ein Paar zu bilden.</translation>
    </message>
    <message>
        <source>Put on the projector</source>
        <translation>Auf dem Beamer zeigen</translation>
    </message>
    <message>
        <source>Take the GPS away</source>
        <translation>GPS wegnehmen</translation>
    </message>
    <message>
        <source>Give the GPS back</source>
        <translation>GPS zurückgeben</translation>
    </message>
    <message>
        <source>Release for another computer</source>
        <translation>Für einen anderen Rechner freigeben</translation>
    </message>
    <message>
        <source>Remove from the class</source>
        <translation>Aus der Klasse entfernen</translation>
    </message>
</context>
<context>
    <name>kanal16::ui::InstructorDesk</name>
    <message>
        <source>Freeze</source>
        <translation>Anhalten</translation>
    </message>
    <message>
        <source>Lock</source>
        <translation>Sperren</translation>
    </message>
    <message>
        <source>Speak</source>
        <translation>Sprechen</translation>
    </message>
    <message>
        <source>Address %1   Code %2</source>
        <translation>Adresse %1   Code %2</translation>
    </message>
    <message>
        <source>Projector</source>
        <translation>Beamer</translation>
    </message>
    <message>
        <source>Shows the address and the code, full screen.</source>
        <translation>Zeigt Adresse und Code im Vollbild.</translation>
    </message>
    <message>
        <source>Stops the clock and every radio.</source>
        <translation>Hält die Uhr und alle Geräte an.</translation>
    </message>
    <message>
        <source>Lets no one new in.</source>
        <translation>Lässt niemanden mehr neu herein.</translation>
    </message>
    <message>
        <source>Replay</source>
        <translation>Rückblick</translation>
    </message>
    <message>
        <source>End class</source>
        <translation>Beenden</translation>
    </message>
    <message>
        <source>Frozen</source>
        <translation>Angehalten</translation>
    </message>
    <message>
        <source>Locked</source>
        <translation>Gesperrt</translation>
    </message>
</context>
<context>
    <name>kanal16::ui::Lobby</name>
    <message>
        <source>Classes found</source>
        <translation>Gefundene Klassen</translation>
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
        <source>Earlier classes</source>
        <translation>Frühere Klassen</translation>
    </message>
    <message>
        <source>Task</source>
        <translation>Aufgabe</translation>
    </message>
    <message>
        <source>Join a class</source>
        <translation>Einer Klasse beitreten</translation>
    </message>
    <message>
        <source>You get a ship of your own. The address and the code are on the projector.</source>
        <translation>Du bekommst ein eigenes Schiff. Adresse und Code stehen auf der Leinwand.</translation>
    </message>
    <message>
        <source>Find classes on this network</source>
        <translation>Klassen in diesem Netz suchen</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Adresse</translation>
    </message>
    <message>
        <source>Code</source>
        <translation>Code</translation>
    </message>
    <message>
        <source>Your name</source>
        <translation>Dein Name</translation>
    </message>
    <message>
        <source>Join</source>
        <translation>Beitreten</translation>
    </message>
    <message>
        <source>Teach a class</source>
        <translation>Eine Klasse unterrichten</translation>
    </message>
    <message>
        <source>This computer runs the ether for everyone. No internet is needed.</source>
        <translation>Dieser Rechner stellt den Äther für alle. Internet ist nicht nötig.</translation>
    </message>
    <message>
        <source>Radio course</source>
        <translation>Funkkurs</translation>
    </message>
    <message>
        <source>Open to</source>
        <translation>Offen für</translation>
    </message>
    <message>
        <source>The local network</source>
        <translation>Das lokale Netz</translation>
    </message>
    <message>
        <source>This computer only</source>
        <translation>Nur diesen Rechner</translation>
    </message>
    <message>
        <source>Name of the class</source>
        <translation>Name der Klasse</translation>
    </message>
    <message>
        <source>Start class</source>
        <translation>Unterricht beginnen</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>Fortsetzen</translation>
    </message>
    <message>
        <source>Replay and results</source>
        <translation>Rückblick und Ergebnisse</translation>
    </message>
    <message>
        <source>Demonstrate</source>
        <translation>Vorführen</translation>
    </message>
    <message>
        <source>One computer and a projector: any task, key by key, on two radios.</source>
        <translation>Ein Rechner und ein Beamer: jede Aufgabe, Taste für Taste, auf zwei Geräten.</translation>
    </message>
    <message>
        <source>Show full screen</source>
        <translation>Im Vollbild zeigen</translation>
    </message>
    <message>
        <source>→ or clicker</source>
        <translation>→ oder Presenter</translation>
    </message>
    <message>
        <source>Next step</source>
        <translation>Nächster Schritt</translation>
    </message>
    <message>
        <source>One step back</source>
        <translation>Einen Schritt zurück</translation>
    </message>
    <message>
        <source>M or B</source>
        <translation>M oder B</translation>
    </message>
    <message>
        <source>Plant a mistake for the class to find</source>
        <translation>Einen Fehler zum Suchen einbauen</translation>
    </message>
    <message>
        <source>Take over the radio</source>
        <translation>Das Gerät übernehmen</translation>
    </message>
    <message>
        <source>Esc</source>
        <translation>Esc</translation>
    </message>
    <message>
        <source>Leave</source>
        <translation>Beenden</translation>
    </message>
    <message>
        <source>%1 (not ended)</source>
        <translation>%1 (nicht beendet)</translation>
    </message>
    <message>
        <source>such as %1</source>
        <translation>zum Beispiel %1</translation>
    </message>
</context>
<context>
    <name>kanal16::ui::Projector</name>
    <message>
        <source>Projector – Kanal16</source>
        <translation>Beamer – Kanal16</translation>
    </message>
    <message>
        <source>Turn: %1</source>
        <translation>Drehen: %1</translation>
    </message>
    <message>
        <source>Lift the red cover</source>
        <translation>Die rote Klappe öffnen</translation>
    </message>
    <message>
        <source>Close the red cover</source>
        <translation>Die rote Klappe schließen</translation>
    </message>
    <message>
        <source>Hold: %1</source>
        <translation>Halten: %1</translation>
    </message>
    <message>
        <source>Press: %1</source>
        <translation>Drücken: %1</translation>
    </message>
    <message>
        <source>DSC on channel 70</source>
        <translation>DSC auf Kanal 70</translation>
    </message>
    <message>
        <source>%1 on channel %2</source>
        <translation>%1 auf Kanal %2</translation>
    </message>
    <message>
        <source>%1: open Kanal16, and go to Class</source>
        <translation>%1: Öffne Kanal16 und gehe zu „Klasse“</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Adresse</translation>
    </message>
    <message>
        <source>Code</source>
        <translation>Code</translation>
    </message>
    <message>
        <source>Joined: %1   Esc closes</source>
        <translation>Beigetreten: %1   Esc schließt</translation>
    </message>
    <message>
        <source>Own name</source>
        <translation>Eigener Name</translation>
    </message>
</context>
<context>
    <name>kanal16::ui::RecordsView</name>
    <message>
        <source>Results</source>
        <translation>Ergebnisse</translation>
    </message>
    <message>
        <source>Nothing has been said, and there is nothing to mend.</source>
        <translation>Es wurde nichts gesagt, und es gibt nichts zu verbessern.</translation>
    </message>
    <message>
        <source>%1, on channel %2</source>
        <translation>%1, auf Kanal %2</translation>
    </message>
    <message>
        <source>Model answer: %1</source>
        <translation>Musterlösung: %1</translation>
    </message>
</context>
<context>
    <name>kanal16::ui::SeatView</name>
    <message>
        <source>Hand in</source>
        <translation>Abgeben</translation>
    </message>
    <message>
        <source>My results</source>
        <translation>Meine Ergebnisse</translation>
    </message>
    <message>
        <source>Leave class</source>
        <translation>Klasse verlassen</translation>
    </message>
    <message>
        <source>Task</source>
        <translation>Aufgabe</translation>
    </message>
    <message>
        <source>%1, seat %2</source>
        <translation>%1, Platz %2</translation>
    </message>
    <message>
        <source>Back to the radio</source>
        <translation>Zurück zum Funkgerät</translation>
    </message>
    <message>
        <source>The line to the class is down. Trying again…</source>
        <translation>Die Verbindung zur Klasse ist unterbrochen. Neuer Versuch …</translation>
    </message>
    <message>
        <source>The instructor has frozen the room.</source>
        <translation>Die Lehrkraft hat die Übung angehalten.</translation>
    </message>
    <message>
        <source>What to do</source>
        <translation>Was zu tun ist</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Call sign</source>
        <translation>Rufzeichen</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>Position</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Uhrzeit</translation>
    </message>
    <message>
        <source>%1 local time</source>
        <translation>%1 Ortszeit</translation>
    </message>
    <message>
        <source>%1 UTC</source>
        <translation>%1 UTC</translation>
    </message>
    <message>
        <source>Your ship</source>
        <translation>Dein Schiff</translation>
    </message>
    <message>
        <source>Stations</source>
        <translation>Funkstellen</translation>
    </message>
</context>
<context>
    <name>kanal16::ui::StationDesk</name>
    <message>
        <source>You are</source>
        <translation>Du bist</translation>
    </message>
    <message>
        <source>Channel</source>
        <translation>Kanal</translation>
    </message>
    <message>
        <source>This station answers by itself</source>
        <translation>Diese Funkstelle antwortet von selbst</translation>
    </message>
    <message>
        <source>Hold to speak</source>
        <translation>Zum Sprechen halten</translation>
    </message>
    <message>
        <source>Occupy channel %1 with a stuck microphone</source>
        <translation>Kanal %1 mit einer klemmenden Sprechtaste belegen</translation>
    </message>
    <message>
        <source>Type what the station says, and press Enter.</source>
        <translation>Tippe, was die Funkstelle sagt, und drücke die Eingabetaste.</translation>
    </message>
    <message>
        <source>Transmit</source>
        <translation>Senden</translation>
    </message>
    <message>
        <source>The ether</source>
        <translation>Der Äther</translation>
    </message>
    <message>
        <source>Noise</source>
        <translation>Rauschen</translation>
    </message>
    <message>
        <source>Switch on “Use my voice” first.</source>
        <translation>Schalte zuerst „Selbst sprechen“ ein.</translation>
    </message>
</context>
</TS>
