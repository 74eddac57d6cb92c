format: 2
id: ship-business
# Routine business with another ship.
variants:
  - facts:
      content: [[anchorage]]
      text: {en: where will you anchor tonight, de: wo ankert ihr heute Abend}
    words:
      errand: {en: You want to know where they will anchor tonight., de: "Du möchtest wissen, wo sie heute Abend ankern."}
  - facts:
      content: [[weather]]
      text: {en: do you have the latest weather forecast, de: habt ihr die neueste Wettervorhersage}
    words:
      errand:
        en: You missed the weather forecast and hope that they have it.
        de: Du hast die Wettervorhersage verpasst und hoffst, dass sie sie haben.
  - facts:
      content: [[arrival]]
      text: {en: when will you arrive in the harbour, de: wann kommt ihr im Hafen an}
    words:
      errand: {en: You want to know when they will arrive in the harbour., de: "Du möchtest wissen, wann sie im Hafen ankommen."}
