format: 1
id: dsc-checks
rank: 160
needs-dsc: true
title: {en: The other DSC calls, de: Die übrigen DSC-Anrufe}
story:
  en: You are sailing in a flotilla with {ship}, who is about to call you. Afterwards, try what else your set can do.
  de: Du segelst in einer Flottille mit der {ship}, die dich gleich ruft. Probiere danach aus, was dein Gerät noch kann.
cast:
  - {id: ship, role: vessel, miles: 3}
  - {role: rescue}
cues:
  - {who: ship, at: 4, do: individual-call, to: own}
goals:
  - do: answer-call
    to: ship
    task: {en: "Acknowledge the DSC call from {ship}.", de: "Bestätige den DSC-Anruf der {ship}."}
  - do: test-call
    to: rescue
    task: {en: "Send a test call to {rescue}.", de: "Sende einen Testanruf an {rescue}."}
  - do: position-request
    to: ship
    task: {en: "Ask the set of {ship} for its position.", de: "Frage die Position der {ship} ab."}
  - do: group-call
    task: {en: Call your flotilla as a group., de: Rufe deine Flottille als Gruppe.}
