format: 2
id: safety-all-clear
topic: safety
rank: 330
title: {en: "A warning, and the all-clear", de: Warnung und Entwarnung}
story: {en: "{situation}", de: "{situation}"}
debrief:
  en: A warning that no longer holds makes others look for a danger that has gone. Whoever gave it takes it back.
  de: Eine überholte Warnung lässt andere nach einer Gefahr suchen, die es nicht mehr gibt. Wer sie gegeben hat, hebt sie auf.
variants: [safety]
cast:
  - {role: rescue}
  - {id: ship, role: vessel, miles: 2}
goals:
  - say: safety
    to: authority
    task: {en: "Give a safety message to {authority}, without DSC. Note the time.", de: "Sprich eine Sicherheitsmeldung an {authority}, ohne DSC. Merk dir die Uhrzeit."}
  - say: safety-cancel
    to: authority
    also-to: all
    facts: {}
    task: {en: "Later: {ended} Cancel your message.", de: "Später: {ended} Hebe deine Meldung auf."}
