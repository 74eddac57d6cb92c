format: 2
id: exam-recognise-urgency
topic: exam
rank: 1024
title: {en: Recognising urgency, de: Eine Dringlichkeit erkennen}
story: {en: "{situation}", de: "{situation}"}
debrief:
  en: You need help, but no life is in imminent danger. That is PAN PAN.
  de: Du brauchst Hilfe, aber kein Leben ist unmittelbar bedroht. Das ist PAN PAN.
variants:
  - from: calls-for-pan-pan
    facts: {nature: engine-failure, assistance: tow}
    words:
      situation:
        en: Your engine has failed in a flat calm. In an hour or two you will have drifted among the shipping, so you want a tow.
        de: Bei Flaute ist deine Maschine ausgefallen. In ein, zwei Stunden treibt ihr zwischen die Berufsschifffahrt; du möchtest geschleppt werden.
  - from: calls-for-pan-pan
    facts: {nature: medical, assistance: medical-advice}
    words:
      situation:
        en: A crew member has injured an ankle in a fall. They are in pain but otherwise well, and you want a doctor's advice soon.
        de: Ein Crewmitglied hat sich bei einem Sturz am Knöchel verletzt. Es hat Schmerzen, ist sonst wohlauf, und du möchtest bald ärztlichen Rat.
