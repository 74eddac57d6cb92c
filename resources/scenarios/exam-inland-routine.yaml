format: 2
id: exam-inland-routine
topic: exam
rank: 1028
title: {en: Routine message inland, de: Routinemeldung binnen}
story: {en: "{errand}", de: "{errand}"}
waters: inland
handbook: true
variants: [inland-business]
goals:
  - say: routine-coast
    to: station
    task:
      en: Look up the channel of {station}, and make your call.
      de: Schlage den Kanal von {station} nach und sprich deinen Anruf.
