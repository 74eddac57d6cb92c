format: 2
id: exam-change-channel
topic: exam
rank: 1017
title: {en: Changing channel, de: Kanalwechsel}
story:
  en: "{ship}, call sign {ship.call-sign}, is about to call you on 16. She is four miles off, and you have a question for her too. {errand}"
  de: Die {ship}, Rufzeichen {ship.call-sign}, ruft dich gleich auf 16. Sie ist vier Meilen entfernt, und du hast selbst eine Frage an die Crew. {errand}
waters: sea
channels: [6, 8, 69, 72, 77]
variants: [ship-business]
cast:
  - {id: ship, role: vessel, miles: 4, channel: drawn}
cues:
  - who: ship
    at: 3
    say: routine-ship
    to: own
    facts:
      text: {en: do you read me, de: hören Sie mich}
goals:
  - say: follow-up
    to: ship
    facts:
      text: {en: "change to channel {channel}", de: "wechseln Sie auf Kanal {channel}"}
    task: {en: "Answer, and propose channel {channel}.", de: "Antworte und schlage Kanal {channel} vor."}
  - say: follow-up
    to: ship
    task: {en: "Change channel, and ask your question there.", de: Wechsle den Kanal und stelle dort deine Frage.}
