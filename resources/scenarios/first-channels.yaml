format: 2
id: first-channels
topic: first-steps
rank: 202
title: {en: Channels and power, de: Kanäle und Sendeleistung}
story:
  en: Before you cast off, get to know the two controls that you will use most. Nothing is transmitted.
  de: Lerne vor dem Ablegen die Bedienelemente kennen, die du am häufigsten brauchst. Gesendet wird dabei nichts.
variants:
  - waters: sea
    debrief:
      en: The 16 key brings you back from any channel and any menu, at full power. In an emergency it is the only key you need to find.
      de: Die Taste 16 bringt dich von jedem Kanal und aus jedem Menü zurück, mit voller Leistung. Im Notfall musst du nicht lange suchen.
    channels: [6, 8, 69, 72, 77]
    goals:
      - do: set
        radio: {channel: drawn}
        task:
          en: Select channel {channel}, one of the ship-to-ship channels.
          de: Wähle Kanal {channel}, einen der Schiff-Schiff-Kanäle.
      - do: set
        radio: {channel: drawn, power: low}
        task: {en: Reduce the power to 1 W., de: Schalte die Leistung auf 1 W.}
      - do: set
        radio: {channel: 16, power: high}
        task:
          en: Go back to channel 16 at full power. One key does both.
          de: Geh zurück auf Kanal 16 mit voller Leistung. Eine Taste macht beides.
  - waters: inland
    debrief:
      en: On the ship-to-ship and port channels an inland set keeps to 1 W by itself. Only locks and traffic centres may be called with more.
      de: Auf den Schiff-Schiff- und Hafenkanälen bleibt ein Binnengerät von selbst bei 1 W. Mehr gibt es nur für Schleusen und Revierzentralen.
    channels: [18, 20, 22, 78, 79]
    goals:
      - do: set
        radio: {channel: drawn}
        task:
          en: Select channel {channel}, a channel of locks and traffic centres.
          de: Wähle Kanal {channel}, einen Kanal der Schleusen und Revierzentralen.
      - do: set
        radio: {channel: drawn, power: low}
        task: {en: Reduce the power to 1 W., de: Schalte die Leistung auf 1 W.}
      - do: set
        radio: {channel: 10}
        task: {en: "Go back to channel 10, where ships listen.", de: "Geh zurück auf Kanal 10, den die Schiffe abhören."}
