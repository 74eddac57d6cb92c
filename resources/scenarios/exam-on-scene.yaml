format: 2
id: exam-on-scene
topic: exam
rank: 1012
title: {en: On-scene traffic, de: Funkverkehr vor Ort}
story:
  en: You are first to reach {casualty}, who has called MAYDAY, and you direct the work on scene. {ship} is arriving to help.
  de: Du bist als Erster bei der {casualty}, die MAYDAY gerufen hat, und leitest die Hilfe vor Ort. Die {ship} kommt dazu.
cast:
  - {id: ship, role: vessel, miles: 0.5}
  - {id: casualty, role: vessel, miles: 0.2}
earlier:
  - {who: casualty, say: distress, facts: {nature: sinking, assistance: immediate}}
goals:
  - say: distress-traffic
    to: ship
    task: {en: "Ask {ship} to {job}.", de: "Bitte die {ship}, {job}."}
variants:
  - facts:
      content: [[liferaft]]
      text: {en: please pick up the people from the liferaft, de: bitte übernehmen Sie die Leute aus der Rettungsinsel}
    words:
      job: {en: pick up the people from the liferaft, de: die Leute aus der Rettungsinsel zu übernehmen}
  - facts:
      content: [[pump]]
      text: {en: please bring your pump alongside, de: bitte kommen Sie mit Ihrer Pumpe längsseits}
    words:
      job: {en: bring her pump alongside, de: mit ihrer Pumpe längsseits zu kommen}
  - facts:
      content: [[search]]
      text: {en: please search the water to the east of us, de: bitte suchen Sie das Wasser östlich von uns ab}
    words:
      job: {en: search the water to the east of you, de: das Wasser östlich von euch abzusuchen}
