format: 2
id: inland-business
# Routine business on a river. The part "station" is the one to call.
variants:
  - place: lock
    cast: [{id: station, role: lock}]
    facts:
      content: [[locking]]
      text: {en: "we are going {direction} and request locking", de: "wir fahren {direction} und möchten schleusen"}
    words:
      errand:
        en: You are going {direction} towards {station}, and want to be locked through.
        de: Du fährst {direction} auf {station} zu und möchtest geschleust werden.
  - cast: [{id: station, role: inland-traffic}]
    facts:
      content: [[water-level]]
      text: {en: request the water level, de: erbitte den Wasserstand}
    words:
      errand:
        en: It has rained for days, and there are low bridges ahead. Ask {station} for the water level.
        de: Es hat tagelang geregnet, und vor dir liegen niedrige Brücken. Frage {station} nach dem Wasserstand.
  - cast: [{id: station, role: inland-traffic}]
    facts:
      content: [[closures]]
      text: {en: are there any closures on our stretch, de: gibt es Sperrungen auf unserer Strecke}
    words:
      errand:
        en: You have heard talk of works on the river. Ask {station} whether there are any closures.
        de: Du hast von Bauarbeiten am Fluss gehört. Frage {station}, ob es Sperrungen gibt.
  - place: harbour
    cast: [{id: station, role: marina}]
    facts:
      content: [[berth]]
      text: {en: request a berth for one night, de: erbitte einen Liegeplatz für eine Nacht}
    words:
      errand:
        en: You want to spend the night at {station}. Ask for a berth.
        de: Du möchtest in {station} übernachten. Frage nach einem Liegeplatz.
