format: 2
id: decide-the-boat
topic: decide
rank: 600
title: {en: Something is wrong with the boat, de: Mit dem Boot stimmt etwas nicht}
story: {en: "{situation} There are {persons} people on board.", de: "{situation} An Bord sind {persons} Personen."}
variants:
  - from: calls-for-mayday
    facts: {nature: flooding, assistance: immediate}
    words:
      situation:
        en: There was a bang from the bow. The water in the cabin is knee deep and rising, and you cannot find the hole.
        de: Am Bug hat es geknallt. In der Kajüte steht das Wasser knietief und steigt, und du findest das Leck nicht.
    debrief:
      en: Water that you cannot stop will sink the boat. That is grave and imminent danger, so MAYDAY.
      de: Wasser, das du nicht stoppen kannst, versenkt das Boot. Das ist schwere und unmittelbare Gefahr, also MAYDAY.
  - from: calls-for-mayday
    facts: {nature: fire, assistance: immediate}
    words:
      situation:
        en: The engine has stopped, and flames are coming out of its hatch. Your extinguisher is empty.
        de: Die Maschine steht, und aus ihrer Luke schlagen Flammen. Dein Feuerlöscher ist leer.
    debrief:
      en: A dead engine alone would be PAN PAN. A fire that you cannot put out is MAYDAY.
      de: Eine ausgefallene Maschine allein wäre PAN PAN. Ein Feuer, das du nicht löschen kannst, ist MAYDAY.
  - from: calls-for-pan-pan
    facts: {nature: engine-failure, assistance: tow}
    words:
      situation:
        en: The engine has stopped and will not start. The weather is calm and your anchor holds for now, but big ships pass close. You want a tow.
        de: Die Maschine ist stehen geblieben und springt nicht an. Es ist ruhig, und der Anker hält vorerst, aber große Schiffe fahren dicht vorbei. Du möchtest geschleppt werden.
    debrief:
      en: You need help before long, but no one's life is at stake. That is PAN PAN.
      de: Du brauchst bald Hilfe, aber niemand ist in Lebensgefahr. Das ist PAN PAN.
  - from: calls-for-routine
    facts:
      content: [[weather]]
      text: {en: request the weather forecast, de: erbitte die Wettervorhersage}
    words:
      situation:
        en: A fuel filter was blocked, and you have changed it. All is well again, but you will be late and want the weather forecast from {rescue}.
        de: Ein Kraftstofffilter war verstopft, und du hast ihn gewechselt. Alles ist wieder in Ordnung, aber es wird spät, und du möchtest von {rescue} die Wettervorhersage.
    debrief:
      en: The trouble is over, and you need no help. That is a routine call.
      de: Die Störung ist behoben, und du brauchst keine Hilfe. Das ist ein Routineanruf.
