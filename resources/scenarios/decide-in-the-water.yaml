format: 2
id: decide-in-the-water
topic: decide
rank: 620
title: {en: Something in the water, de: Etwas treibt im Wasser}
story: {en: "{situation} There are {persons} people on board.", de: "{situation} An Bord sind {persons} Personen."}
variants:
  - from: calls-for-securite
    facts:
      content: [[timber]]
      text: {en: a large tree trunk is floating here, de: ein großer Baumstamm treibt hier}
    words:
      situation:
        en: You have grazed a tree trunk that floats just under the surface. You have checked the bilge, and the boat is dry.
        de: Du hast einen Baumstamm gestreift, der knapp unter der Oberfläche treibt. Du hast in die Bilge gesehen; das Boot ist dicht.
    debrief:
      en: You need nothing yourself, but the next boat may not be so lucky. That is SECURITE.
      de: Du selbst brauchst nichts, aber das nächste Boot hat vielleicht weniger Glück. Das ist SECURITE.
  - from: calls-for-pan-pan
    facts: {nature: steering-failure, assistance: tow}
    words:
      situation:
        en: A floating tree trunk has bent your rudder, and you cannot steer. The boat is dry and the weather calm, but you need a tow.
        de: Ein treibender Baumstamm hat dein Ruder verbogen, und du kannst nicht mehr steuern. Das Boot ist dicht und das Wetter ruhig, aber ihr braucht Schlepphilfe.
    debrief:
      en: Your own need for help outranks the warning. With no life in danger, that is PAN PAN.
      de: Dass du selbst Hilfe brauchst, wiegt schwerer als die Warnung. Ohne Lebensgefahr ist das PAN PAN.
  - from: calls-for-mayday
    facts: {nature: sinking, assistance: immediate}
    words:
      situation:
        en: You have hit a floating tree trunk at full speed. The hull is split, and the boat is sinking by the bow.
        de: Du bist in voller Fahrt auf einen treibenden Baumstamm gelaufen. Der Rumpf ist aufgerissen, und das Boot sinkt über den Bug.
    debrief:
      en: The boat is going down with people on board. That is MAYDAY.
      de: Das Boot geht mit Menschen an Bord unter. Das ist MAYDAY.
