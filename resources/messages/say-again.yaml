# When the recogniser cannot settle a part of a spoken call. A station says it, and the log shows it.
again.name: {en: Say again the name of your vessel., de: Wiederholen Sie den Namen Ihres Fahrzeugs.}
again.call-sign: {en: Say again your call sign., de: Wiederholen Sie Ihr Rufzeichen.}
again.mmsi: {en: Say again your MMSI., de: Wiederholen Sie Ihre MMSI.}
again.position: {en: Say again the position., de: Wiederholen Sie die Position.}
again.time: {en: Say again the time., de: Wiederholen Sie die Uhrzeit.}
again.channel: {en: Say again the channel., de: Wiederholen Sie den Kanal.}
again.persons: {en: Say again the number of persons., de: Wiederholen Sie die Zahl der Personen.}
again.all: {en: Say again your whole call., de: Wiederholen Sie Ihren ganzen Anruf.}
again.only-that: {en: "Only that part is needed, and it costs you nothing.", de: "Nur dieser Teil ist nötig, und es kostet dich nichts."}
again.no-cost: {en: "The trainer did not catch all of it, which costs you nothing.", de: "Der Trainer hat nicht alles verstanden; das kostet dich nichts."}
