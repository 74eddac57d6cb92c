format: 1
id: routine-coast
rank: 130
title: {en: Asking for the weather, de: Nach dem Wetter fragen}
story:
  en: The sky in the west looks dark. Ask {coast-radio} for the weather forecast.
  de: Im Westen wird der Himmel dunkel. Frage {coast-radio} nach der Wettervorhersage.
facts:
  content: [[weather]]
  text: {en: request the weather forecast, de: erbitte die Wettervorhersage}
cast:
  - {role: coast-radio}
  - {role: rescue}
goals:
  - do: individual-call
    to: coast-radio
    task: {en: "Call {coast-radio} by DSC, and wait for its acknowledgement.", de: "Rufe {coast-radio} per DSC und warte auf die Bestätigung."}
  - say: routine-coast
    to: coast-radio
    task: {en: "Call {coast-radio} by voice and ask for the forecast.", de: "Rufe {coast-radio} per Sprechfunk und frage nach der Vorhersage."}
  - say: follow-up
    to: coast-radio
    optional: true
    facts: {signs-off: true, text: {en: "received, thank you", de: "verstanden, vielen Dank"}}
    task: {en: Thank the station and sign off., de: Bedanke dich und beende das Gespräch.}
