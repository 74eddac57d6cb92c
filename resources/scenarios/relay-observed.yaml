format: 1
id: relay-observed
rank: 60
title: {en: A burning boat, de: Ein brennendes Boot}
story:
  en: A few lengths from you, a small motor boat is on fire. The people on it are waving their arms, and they have no radio.
  de: Wenige Bootslängen neben dir brennt ein kleines Motorboot. Die Leute an Bord winken mit den Armen; sie haben keinen Funk.
facts:
  nature: fire
  content: [[craft]]
  text: {en: a small motor boat is on fire, de: ein kleines Motorboot brennt}
cast:
  - {role: rescue}
  - {id: ship, role: vessel, miles: 4}
goals:
  - say: relay-call
    to: rescue
    only-with: relay-call
    task: {en: "Call {rescue} with a relay, and wait for its answer.", de: "Rufe {rescue} mit einer Weiterleitung und warte die Antwort ab."}
  - say: relay-observed
    to: rescue
    task: {en: "Report what you see to {rescue}, as a relay.", de: "Melde {rescue} als Weiterleitung, was du siehst."}
