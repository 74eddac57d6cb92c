format: 2
id: distress-offshore
topic: distress
rank: 520
title: {en: Beyond the coast station's range, de: Außer Reichweite der Küste}
story:
  en: "You are far out, and have heard nothing from the shore for hours. {situation} There are {persons} people on board."
  de: "Du bist weit draußen und hast seit Stunden nichts von Land gehört. {situation} An Bord sind {persons} Personen."
debrief:
  en: Do not wait long for a DSC acknowledgement. Only a coast station sends one, while any ship in range can hear your voice and relay it.
  de: Warte nicht lange auf eine DSC-Bestätigung. Die sendet nur eine Küstenfunkstelle; deine Stimme aber hört jedes Schiff in Reichweite und kann sie weiterleiten.
waters: sea
place: offshore
variants: [distress]
cast:
  - {role: rescue}
  - {id: ship, role: vessel, miles: 4}
goals:
  - do: alert
    task:
      en: "Send a DSC distress alert. Nature of distress: {kind}."
      de: "Sende einen DSC-Notalarm. Art des Notfalls: {kind}."
  - say: distress
    task:
      en: Whether or not it is acknowledged, make the distress call and give your message.
      de: Sprich den Notanruf und die Notmeldung, ob der Alarm bestätigt wird oder nicht.
