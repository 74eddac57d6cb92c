# What a station asks when it did not understand a part of a message: with a guess where it has one.
station.explain-trouble: {en: "I did not understand what has happened. Say it again in plain words.", de: "Ich habe nicht verstanden, was geschehen ist. Sagen Sie es noch einmal in einfachen Worten."}
station.explain-help: {en: "What assistance do you require?", de: "Welche Hilfe benötigen Sie?"}
station.explain-danger: {en: "I did not understand your warning. What is the danger?", de: "Ich habe Ihre Warnung nicht verstanden. Worin besteht die Gefahr?"}
station.explain-errand: {en: "I did not understand your message. Say it again in plain words.", de: "Ich habe Ihre Meldung nicht verstanden. Sagen Sie es noch einmal in einfachen Worten."}

station.guess.fire: {en: "Do you mean that there is a fire on board?", de: "Meinen Sie, dass es an Bord brennt?"}
station.guess.flooding: {en: "Do you mean that you are taking water?", de: "Meinen Sie, dass Sie Wassereinbruch haben?"}
station.guess.collision: {en: "Do you mean that there has been a collision?", de: "Meinen Sie, dass es eine Kollision gab?"}
station.guess.grounding: {en: "Do you mean that the vessel is aground?", de: "Meinen Sie, dass das Schiff auf Grund sitzt?"}
station.guess.listing: {en: "Do you mean that the vessel is listing or has capsized?", de: "Meinen Sie, dass das Schiff Schlagseite hat oder gekentert ist?"}
station.guess.sinking: {en: "Do you mean that the vessel is sinking?", de: "Meinen Sie, dass das Schiff sinkt?"}
station.guess.adrift: {en: "Do you mean that you are disabled and adrift?", de: "Meinen Sie, dass Sie manövrierunfähig treiben?"}
station.guess.abandoning: {en: "Do you mean that you are abandoning ship?", de: "Meinen Sie, dass Sie das Schiff verlassen?"}
station.guess.piracy: {en: "Do you mean that you are under attack?", de: "Meinen Sie, dass Sie überfallen werden?"}
station.guess.man-overboard: {en: "Do you mean that a person is overboard?", de: "Meinen Sie, dass eine Person über Bord gegangen ist?"}
station.guess.medical: {en: "Do you mean that someone is injured or ill?", de: "Meinen Sie, dass jemand verletzt oder krank ist?"}
station.guess.engine-failure: {en: "Do you mean that your engine has failed?", de: "Meinen Sie, dass Ihre Maschine ausgefallen ist?"}
station.guess.steering-failure: {en: "Do you mean that your steering has failed?", de: "Meinen Sie, dass Ihr Ruder ausgefallen ist?"}
station.guess.immediate: {en: "Do you mean that you need help at once?", de: "Meinen Sie, dass Sie sofort Hilfe brauchen?"}
station.guess.tow: {en: "Do you mean that you need a tow?", de: "Meinen Sie, dass Sie Schlepphilfe brauchen?"}
station.guess.medical-advice: {en: "Do you mean that you need a doctor's advice?", de: "Meinen Sie, dass Sie ärztlichen Rat brauchen?"}
station.guess.evacuation: {en: "Do you mean that someone has to be taken off?", de: "Meinen Sie, dass jemand abgeborgen werden muss?"}
station.guess.lookout: {en: "Do you mean that ships should keep a lookout?", de: "Meinen Sie, dass die Schiffe Ausschau halten sollen?"}
station.guess.berth: {en: "Do you mean that you want a berth?", de: "Meinen Sie, dass Sie einen Liegeplatz möchten?"}
station.guess.weather: {en: "Do you mean that you want the weather forecast?", de: "Meinen Sie, dass Sie die Wettervorhersage möchten?"}
station.guess.link-call: {en: "Do you mean that you want a telephone call ashore?", de: "Meinen Sie, dass Sie ein Telefongespräch an Land möchten?"}
station.guess.radio-check: {en: "Do you mean that you want a radio check?", de: "Meinen Sie, dass Sie eine Funkprobe möchten?"}
station.guess.anchorage: {en: "Do you mean where we will be tonight?", de: "Meinen Sie, wo wir heute Abend liegen?"}
station.guess.arrival: {en: "Do you mean when we will arrive?", de: "Meinen Sie, wann wir ankommen?"}
station.guess.meeting: {en: "Do you mean where we should meet?", de: "Meinen Sie, wo wir uns treffen?"}
station.guess.locking: {en: "Do you mean that you want to be locked through?", de: "Meinen Sie, dass Sie schleusen möchten?"}
station.guess.water-level: {en: "Do you mean that you want the water level?", de: "Meinen Sie, dass Sie den Wasserstand wissen möchten?"}
station.guess.closures: {en: "Do you mean whether there are any closures?", de: "Meinen Sie, ob es Sperrungen gibt?"}
station.guess.overtaking: {en: "Do you mean that you want to overtake?", de: "Meinen Sie, dass Sie überholen möchten?"}
station.guess.crossing: {en: "Do you mean that you want to cross the fairway?", de: "Meinen Sie, dass Sie das Fahrwasser queren möchten?"}
station.guess.fuel: {en: "Do you mean that you want fuel?", de: "Meinen Sie, dass Sie tanken möchten?"}
station.guess.search: {en: "Do you mean that we should search?", de: "Meinen Sie, dass wir suchen sollen?"}
station.guess.pump: {en: "Do you mean that we should bring our pump?", de: "Meinen Sie, dass wir unsere Pumpe bringen sollen?"}
station.guess.liferaft: {en: "Do you mean that we should pick up the people from the liferaft?", de: "Meinen Sie, dass wir die Leute aus der Rettungsinsel aufnehmen sollen?"}
station.guess.passage: {en: "Do you mean that you want to report your passage?", de: "Meinen Sie, dass Sie Ihre Reise melden möchten?"}
station.guess.coming: {en: "Do you mean that you are coming to us?", de: "Meinen Sie, dass Sie zu uns kommen?"}
station.guess.container: {en: "Do you mean that a container is adrift?", de: "Meinen Sie, dass ein Container treibt?"}
station.guess.timber: {en: "Do you mean that timber is adrift?", de: "Meinen Sie, dass Holz im Wasser treibt?"}
station.guess.buoy: {en: "Do you mean that a buoy is off station?", de: "Meinen Sie, dass eine Tonne vertrieben ist?"}
station.guess.pontoon: {en: "Do you mean that a pontoon is adrift?", de: "Meinen Sie, dass ein Ponton treibt?"}
station.guess.hawser: {en: "Do you mean that a rope is adrift?", de: "Meinen Sie, dass eine Trosse im Wasser treibt?"}
station.guess.net: {en: "Do you mean that a net is adrift?", de: "Meinen Sie, dass ein Netz im Wasser treibt?"}
station.guess.drums: {en: "Do you mean that drums are adrift?", de: "Meinen Sie, dass Fässer im Wasser treiben?"}
