format: 2
id: distress-prudence
topic: distress
rank: 540
title: {en: Letting others back on the channel, de: Den Kanal teilweise freigeben}
story:
  en: At {start} you called MAYDAY on channel {watch}. Help is standing by and the danger has eased, though it is not over. Others are waiting to use the channel.
  de: Um {start} hast du auf Kanal {watch} MAYDAY gerufen. Hilfe ist da und die Gefahr kleiner, aber nicht vorbei. Andere warten darauf, den Kanal zu benutzen.
debrief:
  en: PRUDENCE belongs to the older rules. It allows restricted working, and does not end the distress traffic.
  de: PRUDENCE gehört zu den älteren Regeln. Es erlaubt eingeschränkten Verkehr und beendet den Notverkehr nicht.
variants: [distress]
cast:
  - {id: ship, role: vessel, miles: 1}
minutes-ago: 40
earlier:
  - {do: alert}
  - {say: distress}
goals:
  - say: prudence
    casualty: own
    facts: {}
    task: {en: Allow restricted working on the channel., de: Gib den Kanal für eingeschränkten Verkehr frei.}
