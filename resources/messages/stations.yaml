# What simulated stations say inside the rule book's forms.
station.unknown-caller: {en: station calling, de: rufende Funkstelle}
station.unknown-casualty: {en: unidentified vessel, de: unbekanntes Fahrzeug}
station.position: {en: "position {position}", de: "Position {position}"}
station.read-back: {en: "I understand: {facts}.", de: "Ich habe verstanden: {facts}."}
station.unreadable: {en: You were unreadable. Say again., de: Sie waren nicht zu verstehen. Bitte wiederholen.}
station.go-ahead: {en: Go ahead., de: Sprechen Sie.}
station.understood: {en: "Understood. Is there anything else?", de: "Verstanden. Gibt es noch etwas?"}
station.noted: {en: Understood. Keep me informed., de: Verstanden. Halten Sie mich auf dem Laufenden.}

station.ask-name: {en: Say again your name and call sign., de: Wiederholen Sie Ihren Namen und Ihr Rufzeichen.}
station.ask-position: {en: Say again your position., de: Wiederholen Sie Ihre Position.}
station.ask-their-position: {en: Say again the position of the vessel in distress., de: Wiederholen Sie die Position des Havaristen.}
station.ask-nature: {en: Say again the nature of distress., de: Wiederholen Sie die Art des Notfalls.}
station.ask-persons: {en: "How many persons are on board?", de: "Wie viele Personen sind an Bord?"}
station.ask-lifejackets: {en: "Is everyone wearing a lifejacket?", de: "Tragen alle Rettungswesten?"}
station.position-differs: {en: "Your alert gave {position}. Say again your position.", de: "Ihr Alarm nannte {position}. Wiederholen Sie Ihre Position."}
station.silent-alert:
  en: I have your distress alert but no call. Say your name, your position and what has happened.
  de: Ich habe Ihren Notalarm, aber keinen Anruf. Nennen Sie Namen, Position und was geschehen ist.

station.help-sent: {en: "A lifeboat will reach the position in {minutes} minutes.", de: "Ein Rettungsboot ist in {minutes} Minuten vor Ort."}
station.help-sent-inland: {en: "The river police will be there in {minutes} minutes.", de: "Die Wasserschutzpolizei ist in {minutes} Minuten vor Ort."}
station.stay-on-channel: {en: "Understood. Help is on its way. Stay on channel {channel}.", de: "Verstanden. Hilfe ist unterwegs. Bleiben Sie auf Kanal {channel}."}
station.no-such-distress: {en: I heard no distress call. Relay it to me., de: Ich habe keinen Notruf gehört. Leiten Sie ihn an mich weiter.}
station.relay-understood: {en: Your relay is received., de: Ihre Weiterleitung ist angekommen.}
station.proceed: {en: Thank you. Proceed to the vessel in distress and report when you see her., de: "Danke. Fahren Sie zum Havaristen und melden Sie sich, wenn Sie ihn sehen."}
station.thanks-for-help: {en: Thank you. Come as fast as you can., de: "Danke. Kommen Sie, so schnell Sie können."}
station.on-our-way: {en: "We are proceeding and will be there in {minutes} minutes.", de: "Wir kommen und sind in {minutes} Minuten dort."}
station.too-far: {en: That position is too far off for us. We will pass your call on., de: Die Position ist zu weit von uns entfernt. Wir geben Ihren Ruf weiter.}
station.alert-cancelled: {en: Your cancellation is received. No search will start., de: Ihr Widerruf ist angekommen. Es wird keine Suche eingeleitet.}

station.help-arranged: {en: I am arranging help. Stay on this channel., de: Ich organisiere Hilfe. Bleiben Sie auf diesem Kanal.}
station.tow-arranged: {en: A boat is coming to tow you. Have a line ready., de: "Ein Boot kommt, um Sie zu schleppen. Halten Sie eine Leine bereit."}
station.evacuation-arranged: {en: A rescue team is coming to take the patient off., de: "Ein Rettungsteam kommt, um den Patienten abzuholen."}
station.lookout-arranged: {en: I will ask all ships to keep a lookout., de: "Ich bitte alle Schiffe, Ausschau zu halten."}
station.urgency-passed-on: {en: I will pass your message to the authorities., de: Ich gebe Ihre Meldung an die Behörden weiter.}
station.medical-advice:
  en: "The doctor advises: keep the patient warm and lying still, press firmly on any bleeding, and watch the breathing. Make for the nearest harbour, and call at once if it gets worse."
  de: "Der Arzt rät: den Patienten warm halten und ruhig lagern, Blutungen fest abdrücken, die Atmung beobachten. Laufen Sie den nächsten Hafen an und rufen Sie sofort, wenn es schlechter wird."
station.warning-received: {en: Thank you. I will warn other ships., de: Danke. Ich warne die Schifffahrt.}
station.cancel-received: {en: Your cancellation is received., de: Ihre Rücknahme ist angekommen.}

station.change-channel: {en: "Change to channel {channel}.", de: "Wechseln Sie auf Kanal {channel}."}
station.channel-agreed: {en: "Agreed, changing to channel {channel}.", de: "Einverstanden, ich wechsle auf Kanal {channel}."}
station.keep-16-clear:
  en: Channel 16 is for distress and calling only. Change to a working channel.
  de: Kanal 16 ist nur für Notfälle und Anrufe. Wechseln Sie auf einen Arbeitskanal.

# The model answer to the question about lifejackets.
station.lifejackets-on: {en: everyone is wearing a lifejacket, de: alle tragen Rettungswesten}
