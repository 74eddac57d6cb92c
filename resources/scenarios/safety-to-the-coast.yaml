format: 2
id: safety-to-the-coast
topic: safety
rank: 310
title: {en: A warning for the coast to pass on, de: Eine Warnung an die Küste}
story:
  en: "{situation} Tell {rescue}, which can warn far more ships than you can."
  de: "{situation} Melde es {rescue}; von dort erreicht die Warnung viel mehr Schiffe."
debrief:
  en: Call first and wait for the answer, so that someone is ready to write your message down.
  de: Rufe erst an und warte die Antwort ab, damit jemand bereit ist, deine Meldung mitzuschreiben.
waters: sea
variants: [safety]
cast:
  - {role: rescue}
goals:
  - say: safety-call
    to: rescue
    facts: {}
    task: {en: "Call {rescue} without DSC, and say that you have a safety message.", de: "Rufe {rescue} ohne DSC und kündige eine Sicherheitsmeldung an."}
  - say: safety
    to: rescue
    task: {en: "When it says GO AHEAD, give your message.", de: Sprich nach dem GO AHEAD deine Meldung.}
