format: 2
id: exam-inland-setup
topic: exam
rank: 1026
title: {en: Setting up the radio, de: Funkanlage betriebsbereit machen}
story:
  en: You take over a boat on an inland waterway. You do not know how the last skipper left the radio.
  de: Du übernimmst ein Boot auf einer Binnenwasserstraße. Wie der letzte Schiffsführer das Funkgerät hinterlassen hat, weißt du nicht.
debrief:
  en: Inland, the set must be in ATIS mode, on channel 10, loud enough, and with the squelch just closed.
  de: Binnen muss das Gerät im ATIS-Betrieb sein, auf Kanal 10, laut genug und mit gerade geschlossener Rauschsperre.
waters: inland
channels: [6, 13, 72, 77]
variants:
  - radio: {switched: off, mode: sea, channel: 16, volume: [0, 1], squelch: [7, 10]}
  - radio: {switched: off, mode: inland, channel: drawn, volume: [0, 1], squelch: [7, 10]}
goals:
  - do: set
    radio: {mode: inland, channel: 10, volume: [3, 10], squelch: [2, 4]}
    task:
      en: "Make the set ready for ship-to-ship traffic: mode, channel, volume and squelch."
      de: "Mach die Anlage betriebsbereit für den Verkehrskreis Schiff-Schiff: Betriebsart, Kanal, Lautstärke und Rauschsperre."
