format: 2
id: exam-routine-coast
topic: exam
rank: 1020
title: {en: Routine traffic with a coast station, de: Routineverkehr mit einer Küstenfunkstelle}
story:
  en: "{errand} {coast-radio} has acknowledged your DSC call and named channel {coast-radio.channel}."
  de: "{errand} {coast-radio} hat deinen DSC-Anruf bestätigt und Kanal {coast-radio.channel} genannt."
needs-dsc: true
variants: [coast-business]
cast:
  - {role: coast-radio}
minutes-ago: 1
earlier:
  - {do: individual-call, to: coast-radio}
goals:
  - say: routine-coast
    to: coast-radio
    task:
      en: Call {coast-radio} by voice with your business.
      de: Rufe {coast-radio} per Sprechfunk und nenne dein Anliegen.
