format: 1
id: acknowledge
rank: 40
title: {en: Answering a MAYDAY, de: Auf ein MAYDAY antworten}
story:
  en: A quiet day under way, with the radio on watch. Listen, and write down what you hear. You are in a position to help.
  de: Ein ruhiger Tag unterwegs, das Funkgerät läuft mit. Hör zu und schreib mit. Du bist in der Lage zu helfen.
facts: {nature: sinking, assistance: immediate}
cast:
  - {role: rescue}
  - {id: casualty, role: vessel, miles: 2}
cues:
  - {who: casualty, at: 3, do: alert}
  - {who: casualty, at: 12, say: distress}
goals:
  - say: distress-ack
    casualty: casualty
    task:
      en: When the channel is free, acknowledge the distress by voice.
      de: Bestätige die Notmeldung per Sprechfunk, sobald der Kanal frei ist.
