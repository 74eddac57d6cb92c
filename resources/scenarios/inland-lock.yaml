format: 2
id: inland-lock
topic: inland
rank: 700
title: {en: Calling the lock, de: Anmeldung an der Schleuse}
story:
  en: You are going {direction}, and {lock} is just ahead. Its lights are red.
  de: Du fährst {direction}, und {lock} liegt gleich voraus. Die Signale zeigen Rot.
debrief:
  en: Each lock has its own channel, which stands in the handbook and on a sign on the bank. Say which way you are going.
  de: Jede Schleuse hat ihren eigenen Kanal; er steht im Handbuch und auf einer Tafel am Ufer. Sag, in welche Richtung du fährst.
waters: inland
handbook: true
place: lock
facts:
  content: [[locking]]
  text: {en: "we are going {direction} and request locking", de: "wir fahren {direction} und möchten schleusen"}
cast:
  - {role: lock}
  - {role: inland-traffic}
goals:
  - say: routine-coast
    to: lock
    task: {en: "Look up the channel of {lock}, and ask to be locked through.", de: "Schlage den Kanal von {lock} nach und bitte um Schleusung."}
  - say: follow-up
    to: lock
    optional: true
    facts: {signs-off: true, text: {en: "received, thank you", de: "verstanden, vielen Dank"}}
    task: {en: Confirm the answer and sign off., de: Bestätige die Antwort und beende das Gespräch.}
