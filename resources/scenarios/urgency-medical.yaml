format: 1
id: urgency-medical
rank: 100
title: {en: Medical advice, de: Ärztlicher Rat}
story:
  en: A crew member has a deep cut in the hand. They are awake and the bleeding is slowing, but you want a doctor's advice.
  de: Ein Crewmitglied hat eine tiefe Schnittwunde an der Hand. Es ist wach, und die Blutung lässt nach, aber du möchtest ärztlichen Rat.
facts:
  assistance: medical-advice
  text: {en: a crew member has an injured hand, de: ein Crewmitglied ist an der Hand verletzt}
cast:
  - {role: rescue}
goals:
  - say: urgency
    to: rescue
    task: {en: "Call {rescue} with an urgency message, without DSC.", de: "Rufe {rescue} mit einer Dringlichkeitsmeldung, ohne DSC."}
