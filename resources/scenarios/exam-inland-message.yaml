format: 2
id: exam-inland-message
topic: exam
rank: 1027
title: {en: Message to a lock or traffic centre, de: Meldung an Schleuse oder Revierzentrale}
story:
  en: You are going {direction}, with {persons} people on board. {situation}
  de: Du fährst {direction}, mit {persons} Personen an Bord. {situation}
waters: inland
handbook: true
cast:
  - {role: inland-traffic}
variants:
  - from: distress
    goals:
      - say: distress
        to: authority
        also-to: all
        task:
          en: Look up the channel of {authority}, and send a distress message there.
          de: Schlage den Kanal von {authority} nach und setze dort eine Notmeldung ab.
  - from: urgency
    goals:
      - say: urgency
        to: authority
        task:
          en: Look up the channel of {authority}, and give it an urgency message.
          de: Schlage den Kanal von {authority} nach und sprich eine Dringlichkeitsmeldung.
  - from: safety
    goals:
      - say: safety
        to: authority
        task:
          en: Look up the channel of {authority}, and give it a safety message.
          de: Schlage den Kanal von {authority} nach und sprich eine Sicherheitsmeldung.
