format: 2
id: exam-routine-ship
topic: exam
rank: 1018
title: {en: Routine traffic with a ship, de: Routineverkehr mit einem Schiff}
story:
  en: Your friends on {ship} are a mile off, and have acknowledged your DSC call for channel {channel}. {errand}
  de: Deine Freunde auf der {ship} sind eine Meile entfernt und haben deinen DSC-Anruf für Kanal {channel} bestätigt. {errand}
needs-dsc: true
channels: [6, 8, 69, 72, 77]
variants: [ship-business]
cast:
  - {id: ship, role: vessel, miles: 1}
minutes-ago: 1
earlier:
  - {do: individual-call, to: ship, channel: drawn}
goals:
  - say: routine-ship
    to: ship
    task:
      en: Call {ship} by voice, with suitable power, and ask.
      de: Rufe die {ship} per Sprechfunk mit passender Leistung und stelle deine Frage.
