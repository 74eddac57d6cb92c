format: 1
title: {en: Helping others, de: Anderen helfen}
lessons:
  - id: dictation
    title: {en: Taking a message down, de: Eine Meldung mitschreiben}
    drill: dictation
    text:
      - en: A distress message may come only once. Write down who, where and what, in that order, and get the figures before the words.
        de: Eine Notmeldung kommt vielleicht nur einmal. Notiere wer, wo und was, und achte zuerst auf die Ziffern.
  - id: acknowledge
    title: {en: Answering a MAYDAY, de: Ein MAYDAY bestätigen}
    scenario: acknowledge
    text:
      - waters: sea
        en: When you hear a MAYDAY, stay silent and write it down. A coast station should answer first. If none does, acknowledge it by voice.
        de: Hörst du ein MAYDAY, bleib still und schreib mit. Zuerst soll eine Küstenfunkstelle antworten. Tut es keine, bestätigst du per Sprechfunk.
      - waters: inland
        en: When you hear a MAYDAY, stay silent and write it down. Acknowledge it only if you can help.
        de: Hörst du ein MAYDAY, bleib still und schreib mit. Bestätige nur, wenn du helfen kannst.
  - id: relay-received
    title: {en: Passing a MAYDAY on, de: Ein MAYDAY weiterleiten}
    scenario: [relay-received, relay-inland]
    text:
      - en: You may be the only one who heard it. MAYDAY RELAY tells everyone that the ship in distress is not yours. Pass the message on as you received it, with that ship's position.
        de: Vielleicht hat es außer dir niemand gehört. MAYDAY RELAY sagt allen, dass nicht dein Schiff in Not ist. Gib die Meldung so weiter, wie du sie empfangen hast, mit der Position des Havaristen.
  - id: relay-observed
    title: {en: A distress that you can see, de: "Ein Notfall, den du siehst"}
    scenario: relay-observed
    text:
      - en: Someone in the water or on a burning boat may have no radio. Call for them with MAYDAY RELAY, and say where it is and what you see. Do not press your own distress key.
        de: Wer im Wasser treibt oder auf einem brennenden Boot sitzt, hat vielleicht kein Funkgerät. Rufe für ihn mit MAYDAY RELAY und sage, wo es ist und was du siehst. Drücke nicht deine eigene Notruftaste.
  - id: distress-traffic
    title: {en: Distress traffic, de: Notverkehr führen}
    scenario: exam-distress-traffic
    text:
      - en: While a distress lasts, every transmission that belongs to it opens with one MAYDAY. Everyone else keeps off the channel.
        de: Solange ein Notfall dauert, beginnt jede Aussendung dazu mit einem MAYDAY. Alle anderen halten den Kanal frei.
  - id: silence
    title: {en: Imposing silence, de: Funkstille gebieten}
    scenario: exam-silence
    text:
      - en: When other traffic disturbs a distress, the ship in distress or the station in charge orders silence with SILENCE MAYDAY. The word is French, and said "see-lonce".
        de: Stört anderer Verkehr einen Notfall, gebietet der Havarist oder die leitende Funkstelle mit SILENCE MAYDAY Funkstille. Das Wort ist französisch und wird „ßilangs“ gesprochen.
  - id: distress-end
    title: {en: Ending the distress, de: Den Notverkehr beenden}
    scenario: exam-distress-end
    text:
      - en: The channel stays reserved until the station in charge releases it. SILENCE FINI, with the time and the ship that was in distress, tells everyone that they may use it again.
        de: Der Kanal bleibt reserviert, bis die leitende Funkstelle ihn freigibt. SILENCE FINI, mit der Uhrzeit und dem Havaristen, sagt allen, dass sie ihn wieder nutzen dürfen.
