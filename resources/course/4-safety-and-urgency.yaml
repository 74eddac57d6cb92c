format: 1
title: {en: Safety and urgency, de: Sicherheit und Dringlichkeit}
lessons:
  - id: safety
    title: {en: "SECURITE: warning others", de: "SECURITE: andere warnen"}
    scenario: safety-container
    text:
      - en: SECURITE, said "say-cure-ee-tay", announces a warning about navigation or the weather. You are in no trouble yourself, but others might be.
        de: SECURITE, gesprochen „ßeküriteh“, kündigt eine nautische Warnung oder eine Wetterwarnung an. Du selbst bist nicht in Schwierigkeiten, aber andere könnten hineingeraten.
      - en: Say what the danger is, and where.
        de: Sage, was die Gefahr ist und wo sie liegt.
  - id: urgency
    title: {en: "PAN PAN: you need help", de: "PAN PAN: du brauchst Hilfe"}
    scenario: urgency-engine
    text:
      - en: PAN PAN is for an urgent matter concerning the safety of a ship or a person, while there is no grave and imminent danger. Only distress goes before it.
        de: PAN PAN gilt einer dringenden Sache, die die Sicherheit eines Schiffs oder eines Menschen betrifft, solange keine schwere und unmittelbare Gefahr besteht. Nur Notverkehr geht vor.
      - en: Say where you are, what is wrong, and what help you want. If things get worse, send a MAYDAY.
        de: Sage, wo du bist, was los ist und welche Hilfe du brauchst. Wird es schlimmer, sende MAYDAY.
  - id: urgency-cancel
    title: {en: Taking a message back, de: Eine Meldung zurücknehmen}
    scenario: urgency-cancel
    text:
      - en: Whoever heard your call for help may still be on the way. When you no longer need it, tell them, and name the message by the time at which you sent it.
        de: Wer deinen Hilferuf gehört hat, ist vielleicht noch unterwegs zu dir. Brauchst du keine Hilfe mehr, sag es, und nenne die Meldung mit der Uhrzeit, zu der du sie gesendet hast.
