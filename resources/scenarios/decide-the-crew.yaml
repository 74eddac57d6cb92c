format: 2
id: decide-the-crew
topic: decide
rank: 610
title: {en: Something has happened to the crew, de: Der Crew ist etwas passiert}
story: {en: "{situation} There are {persons} people on board.", de: "{situation} An Bord sind {persons} Personen."}
variants:
  - from: calls-for-mayday
    facts: {nature: man-overboard, assistance: immediate}
    words:
      situation:
        en: You come on deck at dusk, and the person who had the watch is gone. You heard a shout a minute ago.
        de: Du kommst in der Dämmerung an Deck, und die Wache ist verschwunden. Vor einer Minute hast du einen Schrei gehört.
    debrief:
      en: A person in the water is in grave and imminent danger, even though the boat is sound. That is MAYDAY.
      de: Ein Mensch im Wasser ist in schwerer und unmittelbarer Gefahr, auch wenn dem Boot nichts fehlt. Das ist MAYDAY.
  - from: calls-for-pan-pan
    facts: {nature: medical, assistance: medical-advice}
    words:
      situation:
        en: A kettle has scalded the cook's arm. They are calm and you have cooled it, but it is blistering, and you want a doctor's advice.
        de: Jemand hat sich am Wasserkessel den Arm verbrüht. Die Person ist gefasst und der Arm gekühlt, aber es bilden sich Blasen, und du möchtest ärztlichen Rat.
    debrief:
      en: An injury that needs a doctor, with no danger to life, is PAN PAN.
      de: Eine Verletzung, die einen Arzt braucht, aber nicht lebensgefährlich ist, ist PAN PAN.
  - from: calls-for-routine
    facts:
      content: [[weather]]
      text: {en: request the weather forecast, de: erbitte die Wettervorhersage}
    words:
      situation:
        en: One of the crew is a little queasy, and is eating biscuits on deck. You want the weather forecast from {rescue}, to see whether to turn back.
        de: Einem aus der Crew ist etwas flau; er sitzt an Deck und isst Kekse. Du möchtest von {rescue} die Wettervorhersage, um zu sehen, ob ihr umkehrt.
    debrief:
      en: Discomfort is no urgency. You only want information, and that is a routine call.
      de: Unwohlsein ist keine Dringlichkeit. Du möchtest nur eine Auskunft, und das ist ein Routineanruf.
