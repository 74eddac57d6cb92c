# The short drills: their names, prompts and feedback.
drill.title.spelling-say: {en: "Spelling: say it", de: "Buchstabieren: sprechen"}
drill.title.spelling-hear: {en: "Spelling: take it down", de: "Buchstabieren: mitschreiben"}
drill.title.figures-say: {en: "Figures: say them", de: "Zahlen: sprechen"}
drill.title.figures-hear: {en: "Figures: take them down", de: "Zahlen: mitschreiben"}
drill.title.positions: {en: Positions, de: Positionen}
drill.title.channels: {en: "Which channel?", de: "Welcher Kanal?"}
drill.title.priority: {en: "Which priority?", de: "Welche Rangfolge?"}
drill.title.dictation: {en: Dictation, de: Diktat}
drill.title.phrases: {en: Standard phrases, de: Standardredewendungen}
drill.summary.spelling-say: {en: Spell names and call signs in the radio alphabet., de: Buchstabiere Namen und Rufzeichen mit dem Funkalphabet.}
drill.summary.spelling-hear: {en: Write down names and call signs as they are spelled to you., de: "Schreib Namen und Rufzeichen mit, die dir buchstabiert werden."}
drill.summary.figures-say: {en: "Give MMSIs, times and courses digit by digit.", de: "Sprich MMSI, Uhrzeiten und andere Zahlen Ziffer für Ziffer."}
drill.summary.figures-hear: {en: "Catch MMSIs, times and channels as they come.", de: "Schreib MMSI, Uhrzeiten und Kanäle mit, wie sie kommen."}
drill.summary.positions: {en: "Read a position off the display, and take one down.", de: Lies Positionen vom Display vor und schreib andere mit.}
drill.summary.channels: {en: Pick the channel and the power for the job in hand., de: "Wähle den Kanal und die Leistung, die zur Lage passen."}
drill.summary.priority: {en: "Decide between MAYDAY, a relay, PAN PAN, SECURITE and routine.", de: "Entscheide zwischen MAYDAY, Weiterleitung, PAN PAN, SECURITE und Routine."}
drill.summary.dictation: {en: "Take down a whole message, field by field, as in the exam.", de: "Nimm eine ganze Meldung auf, Feld für Feld wie in der Prüfung."}
drill.summary.phrases: {en: Match maritime phrases between English and German., de: Ordne Redewendungen der Seefahrt auf Englisch und Deutsch zu.}
