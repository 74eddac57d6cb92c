# The classroom: what a host tells its seats, the tasks for pairs, and the projector's headings.
class.open-ether: {en: On the air with the class, de: Mit der Klasse auf Sendung}
class.open-ether.story:
  en: You share the ether with the class and the stations below. Everyone in range and on your channel hears you, and each call is graded.
  de: Du teilst den Äther mit der Klasse und den Funkstellen unten. Wer in Reichweite und auf deinem Kanal ist, hört dich. Jeder Anruf wird bewertet.
class.on-channel: {en: "Ch {channel}", de: "K {channel}"}
class.paper: {en: "Exam paper {code}", de: "Prüfungsbogen {code}"}
class.paper.unreadable: {en: "The paper could not be marked: {detail}", de: "Der Bogen konnte nicht bewertet werden: {detail}"}

class.pair.voice-call: {en: Call each other by voice, de: Einander per Sprechfunk rufen}
class.pair.voice-call.first:
  en: Call {partner} on channel {watch}, and propose channel {channel}. There, agree where to meet this evening.
  de: Rufe {partner} auf Kanal {watch} und schlage Kanal {channel} vor. Verabredet dort, wo ihr euch heute Abend trefft.
class.pair.voice-call.second:
  en: Keep watch on channel {watch}. When {partner} calls, answer, and follow to the channel proposed.
  de: Halte Hörwache auf Kanal {watch}. Wenn {partner} ruft, antworte und wechsle auf den vorgeschlagenen Kanal.
class.pair.dsc-call: {en: Call each other by DSC, de: Einander per DSC rufen}
class.pair.dsc-call.first:
  en: Send {partner} (MMSI {mmsi}) an individual call for channel {channel}. When it is acknowledged, ask there when they will arrive.
  de: Sende {partner} (MMSI {mmsi}) einen Einzelanruf für Kanal {channel}. Frage nach der Bestätigung dort nach der Ankunftszeit.
class.pair.dsc-call.second:
  en: "{partner} will call you by DSC. Acknowledge the call, and answer on the channel that it names."
  de: "{partner} ruft dich per DSC. Bestätige den Anruf und antworte auf dem genannten Kanal."
class.pair.urgency: {en: Engine failure, de: Maschinenausfall}
class.pair.urgency.first:
  en: Your engine has failed and you need a tow. No one is in danger yet. Make the call that fits.
  de: Deine Maschine ist ausgefallen, und du brauchst Schlepphilfe. Noch ist niemand in Gefahr. Setze den passenden Anruf ab.
class.pair.urgency.second:
  en: Keep watch on channel {watch}. If {partner} needs help, take down the position, and offer a tow when the channel is free.
  de: Halte Hörwache auf Kanal {watch}. Braucht {partner} Hilfe, notiere die Position und biete Schlepphilfe an, sobald der Kanal frei ist.
class.pair.distress: {en: Fire on board, de: Feuer an Bord}
class.pair.distress.first:
  en: There is a fire on board that you cannot put out. Get help. When the danger is over, see that the distress traffic is ended.
  de: An Bord brennt es, und du kannst das Feuer nicht löschen. Hole Hilfe. Sorge dafür, dass der Notverkehr beendet wird, wenn die Gefahr vorbei ist.
class.pair.distress.second:
  en: Keep watch on channel {watch}. If {partner} is in distress, take down the message and act as your rule book says. You are able to help.
  de: Halte Hörwache auf Kanal {watch}. Gerät {partner} in Not, notiere die Meldung und handle nach deinem Regelwerk. Du kannst helfen.

class.refusal.version:
  en: The host speaks version {version} of the class protocol, and this program version {detail}. Install the same release of Kanal16 on both.
  de: Der Lehrerrechner spricht Version {version} des Klassenprotokolls, dieses Programm Version {detail}. Installiere auf beiden dieselbe Ausgabe von Kanal16.
class.refusal.code: {en: That is not the code of this class. It is on the projector., de: Das ist nicht der Code dieser Klasse. Er steht auf der Leinwand.}
class.refusal.too-many-tries: {en: "Too many wrong codes were tried. Wait ten seconds, and try again.", de: Es gab zu viele falsche Codes. Warte zehn Sekunden und versuche es noch einmal.}
class.refusal.locked: {en: The class is locked. Ask the instructor to let you in., de: "Die Klasse ist gesperrt. Bitte die Lehrkraft, dich einzulassen."}
class.refusal.full: {en: The class is full. It has 300 seats., de: Die Klasse ist voll. Sie hat 300 Plätze.}
class.refusal.name: {en: Give a name of one line and at most 100 characters., de: Gib einen Namen mit einer Zeile und höchstens 100 Zeichen an.}
class.refusal.name-taken:
  en: Another computer has a seat under this name. Choose another name, or ask the instructor to release the seat.
  de: Ein anderer Rechner hat einen Platz unter diesem Namen. Wähle einen anderen Namen oder bitte die Lehrkraft, den Platz freizugeben.
class.refusal.removed: {en: The instructor has removed this seat from the class., de: Die Lehrkraft hat diesen Platz aus der Klasse entfernt.}
class.refusal.replaced: {en: This seat has been taken over by another connection., de: Dieser Platz wurde von einer anderen Verbindung übernommen.}
class.refusal.malformed: {en: "The host could not read a message: {detail}.", de: "Der Lehrerrechner konnte eine Nachricht nicht lesen: {detail}."}
class.refusal.too-large: {en: "A message was too large: the limit is {detail}.", de: "Eine Nachricht war zu groß: Die Grenze liegt bei {detail}."}
class.refusal.flood: {en: Too many messages came in too short a time., de: Es kamen zu viele Nachrichten in zu kurzer Zeit.}
class.refusal.silent: {en: No name and code came within ten seconds., de: Name und Code kamen nicht innerhalb von zehn Sekunden.}
class.refusal.ended: {en: The instructor has ended the class., de: Die Lehrkraft hat den Unterricht beendet.}

class.no-such-seat: {en: That seat is no longer in the class., de: Dieser Platz ist nicht mehr in der Klasse.}
class.no-such-station: {en: There is no such station in these waters., de: Diese Funkstelle gibt es in diesem Revier nicht.}
class.no-speech-there: {en: "Channel {channel} is not a channel for speech here.", de: "Kanal {channel} ist hier kein Sprechkanal."}
class.no-such-call: {en: These fields make no DSC call., de: Diese Felder ergeben keinen DSC-Anruf.}
class.stays-ashore: {en: A land station cannot be moved., de: Eine Landfunkstelle lässt sich nicht verschieben.}
class.not-afloat: {en: A ship has to stay on the water of this chart., de: Ein Schiff muss auf dem Wasser dieser Karte bleiben.}

class.ship-nearby: {en: A ship nearby, de: Ein Schiff in der Nähe}
class.find-the-mistake: {en: "One thing is wrong in this call. What is it?", de: "Eine Sache ist an diesem Anruf falsch. Welche?"}
class.the-mistake: {en: The mistake, de: Der Fehler}
