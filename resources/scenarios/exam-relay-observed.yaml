format: 2
id: exam-relay-observed
topic: exam
rank: 1009
title: {en: Relaying an observed distress, de: Beobachteten Notfall melden}
story: {en: "{situation}", de: "{situation}"}
variants: [sighting]
cast:
  - {role: rescue}
goals:
  - say: relay-call
    to: rescue
    only-with: relay-call
    task: {en: "Report what you see to {rescue}, as a distress relay.", de: "Melde {rescue} als Weiterleitung, was du siehst."}
  - say: relay-observed
    to: rescue
    also-to: all
    task: {en: "Report what you see to {rescue}, as a distress relay.", de: "Melde {rescue} als Weiterleitung, was du siehst."}
