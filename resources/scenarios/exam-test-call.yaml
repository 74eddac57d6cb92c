format: 2
id: exam-test-call
topic: exam
rank: 1022
title: {en: Test call, de: Testanruf}
story:
  en: You want to know that your set's DSC works, without troubling anyone.
  de: Du möchtest wissen, ob das DSC deines Geräts funktioniert, ohne jemanden zu stören.
needs-dsc: true
cast:
  - {role: rescue}
goals:
  - do: test-call
    to: rescue
    task:
      en: Send a DSC test call to {rescue}, MMSI {rescue.mmsi}.
      de: Sende einen DSC-Testanruf an {rescue}, MMSI {rescue.mmsi}.
