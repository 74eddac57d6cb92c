format: 2
id: exam-distress-end
topic: exam
rank: 1003
title: {en: Ending distress traffic, de: Notverkehr beenden}
story:
  en: At {start} you called MAYDAY on channel {authority.channel}. {ended} {rescue} leaves it to you to end the distress traffic.
  de: Um {start} hast du auf Kanal {authority.channel} MAYDAY gerufen. {ended} {rescue} überlässt es dir, den Notverkehr zu beenden.
variants: [distress]
cast:
  - {role: rescue}
minutes-ago: 45
earlier:
  - {do: alert}
  - {say: distress, to: authority}
goals:
  - say: distress-end
    casualty: own
    only-with: dsc
    task: {en: "End the distress traffic, which began with your DSC alert.", de: "Beende den Notverkehr, der mit deinem DSC-Alarm begonnen hat."}
  - say: distress-end
    casualty: own
    only-without: dsc
    task: {en: End the distress traffic., de: Beende den Notverkehr.}
