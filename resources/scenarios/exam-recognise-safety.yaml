format: 2
id: exam-recognise-safety
topic: exam
rank: 1025
title: {en: Recognising a safety case, de: Einen Sicherheitsfall erkennen}
story: {en: "{situation}", de: "{situation}"}
debrief:
  en: You need no help yourself, but others must be warned. That is SECURITE.
  de: Du selbst brauchst keine Hilfe, aber andere müssen gewarnt werden. Das ist SECURITE.
variants:
  - from: calls-for-securite
    facts:
      content: [[container]]
      text: {en: a container is floating low in the water, de: ein Container treibt tief im Wasser}
    words:
      situation:
        en: You have just steered round a container that is floating with one corner showing.
        de: Du bist gerade einem Container ausgewichen, von dem nur eine Ecke aus dem Wasser ragt.
  - from: calls-for-securite
    facts:
      content: [[net]]
      text: {en: a long fishing net is floating here, de: ein langes Fischernetz treibt hier}
    words:
      situation:
        en: A torn fishing net lies on the surface beside you, unmarked. You have kept clear of it.
        de: Neben dir treibt ein abgerissenes Fischernetz an der Oberfläche, ohne Markierung. Du bist frei davon geblieben.
