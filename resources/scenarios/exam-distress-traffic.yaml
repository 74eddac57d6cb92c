format: 2
id: exam-distress-traffic
topic: exam
rank: 1011
title: {en: Distress traffic, de: Notverkehr abwickeln}
story:
  en: "{casualty}, call sign {casualty.call-sign}, has called MAYDAY on channel {watch}: {trouble}. You have acknowledged, and can be there in {minutes} minutes."
  de: "Die {casualty}, Rufzeichen {casualty.call-sign}, hat auf Kanal {watch} MAYDAY gerufen: {trouble}. Du hast bestätigt und kannst in {minutes} Minuten dort sein."
variants: [casualty]
words:
  minutes: [15, 20, 25]
cast:
  - {role: rescue}
  - {id: casualty, role: vessel, miles: 2}
minutes-ago: 2
earlier:
  - {who: casualty, do: alert}
  - {who: casualty, say: distress}
goals:
  - say: distress-traffic
    to: casualty
    facts:
      content: [[coming]]
      text:
        en: we are proceeding to you and will arrive in {minutes} minutes
        de: wir kommen und sind in {minutes} Minuten bei Ihnen
    task:
      en: Tell {casualty} that you are coming, and when you will arrive.
      de: Teile der {casualty} mit, dass du kommst und wann du eintriffst.
