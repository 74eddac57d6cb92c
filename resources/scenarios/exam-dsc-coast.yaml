format: 2
id: exam-dsc-coast
topic: exam
rank: 1019
title: {en: DSC routine call to a coast station, de: DSC-Routineanruf an eine Küstenfunkstelle}
story:
  en: You have routine business with {coast-radio}, MMSI {coast-radio.mmsi}.
  de: Du hast ein Routineanliegen an {coast-radio}, MMSI {coast-radio.mmsi}.
needs-dsc: true
cast:
  - {role: coast-radio}
goals:
  - do: individual-call
    to: coast-radio
    task: {en: Call the station by DSC., de: Rufe die Funkstelle per DSC.}
