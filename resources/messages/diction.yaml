# How model answers and stations put values into words.
say.digits: {en: zero one two three four five six seven eight nine, de: null eins zwo drei vier fünf sechs sieben acht neun}
say.letters: Alfa Bravo Charlie Delta Echo Foxtrot Golf Hotel India Juliett Kilo Lima Mike November Oscar Papa Quebec Romeo Sierra Tango Uniform Victor Whiskey X-ray Yankee Zulu
say.decimal: {en: decimal, de: Komma}
say.coordinate: {en: "{degrees} degrees {minutes} minutes {side}", de: "{degrees} Grad {minutes} Minuten {side}"}
say.side.N: {en: north, de: Nord}
say.side.S: {en: south, de: Süd}
say.side.E: {en: east, de: Ost}
say.side.W: {en: west, de: West}
say.bearing: {en: "{bearing} degrees from {place}, {miles} nautical miles", de: "{bearing} Grad von {place}, {miles} Seemeilen"}
say.kilometre: {en: "{waterway} kilometre {km}", de: "{waterway} Kilometer {km}"}
say.months:
  en: January February March April May June July August September October November December
  de: Januar Februar März April Mai Juni Juli August September Oktober November Dezember
say.date: {en: "{month} {day}", de: "{day}. {month}"}
say.utc: UTC
say.o-clock: {en: local time, de: Uhr}
say.channel: {en: channel, de: Kanal}
say.persons: {en: "{count} persons on board", de: "{count} Personen an Bord"}
say.one-person: {en: one person on board, de: eine Person an Bord}
say.any-ship-type: {en: yacht, de: Sportboot}

say.nature.fire: {en: fire on board, de: Feuer an Bord}
say.nature.flooding: {en: vessel is flooding, de: Wassereinbruch}
say.nature.collision: {en: vessel has been in a collision, de: nach Kollision schwer beschädigt}
say.nature.grounding: {en: vessel is aground, de: auf Grund gelaufen}
say.nature.listing: {en: "vessel is listing, in danger of capsizing", de: starke Schlagseite}
say.nature.sinking: {en: vessel is sinking, de: Schiff sinkt}
say.nature.adrift: {en: vessel is disabled and adrift, de: Schiff treibt manövrierunfähig}
say.nature.undesignated: {en: vessel is in distress, de: Schiff in Not}
say.nature.abandoning: {en: crew is abandoning ship, de: Besatzung verlässt das Schiff}
say.nature.piracy: {en: under attack by pirates, de: Überfall durch Piraten}
say.nature.man-overboard: {en: person overboard, de: Person über Bord}
say.nature.medical: {en: a crew member is injured, de: ein Crewmitglied ist verletzt}
say.nature.engine-failure: {en: engine has failed, de: Maschine ausgefallen}
say.nature.steering-failure: {en: steering has failed, de: Ruder ausgefallen}

say.help.immediate: {en: require immediate assistance, de: benötigen sofort Hilfe}
say.help.tow: {en: require a tow, de: benötigen Schlepphilfe}
say.help.medical-advice: {en: require medical advice, de: benötigen ärztliche Beratung}
say.help.evacuation: {en: require evacuation, de: benötigen Abbergung}
say.help.lookout: {en: all ships please keep a sharp lookout, de: bitte scharf Ausschau halten}
say.in-position: {en: "in position {position}", de: "Position {position}"}
