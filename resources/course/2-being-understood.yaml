format: 1
title: {en: Being understood, de: Verstanden werden}
lessons:
  - id: spelling
    title: {en: Spelling, de: Buchstabieren}
    drill: spelling-say
    text:
      - en: Through noise, B, D and P sound alike. Bravo, Delta and Papa do not. A call sign is always spelled, and so is any name that could be written in two ways.
        de: Im Rauschen klingen B, D und P gleich; Bravo, Delta und Papa nicht. Ein Rufzeichen wird immer buchstabiert, ebenso jeder Name, den man verschieden schreiben könnte.
      - en: "The alphabet is the same all over the world: Alfa, Bravo, Charlie, Delta, Echo, Foxtrot, Golf, Hotel, India, Juliett, Kilo, Lima, Mike, November, Oscar, Papa, Quebec, Romeo, Sierra, Tango, Uniform, Victor, Whiskey, X-ray, Yankee, Zulu."
        de: "Das Alphabet ist auf der ganzen Welt gleich: Alfa, Bravo, Charlie, Delta, Echo, Foxtrot, Golf, Hotel, India, Juliett, Kilo, Lima, Mike, November, Oscar, Papa, Quebec, Romeo, Sierra, Tango, Uniform, Victor, Whiskey, X-ray, Yankee, Zulu."
      - en: 'Say the name, announce the spelling, and spell it: "Tern, I spell, Tango Echo Romeo November".'
        de: 'Nenne den Namen, kündige das Buchstabieren an und buchstabiere: „Tern, I spell, Tango Echo Romeo November“. Auf Deutsch heißt es „ich buchstabiere“. Aus Ä, Ö und Ü wird AE, OE und UE.'
  - id: figures
    title: {en: Figures, de: Zahlen}
    drill: figures-say
    text:
      - en: Say numbers one figure at a time, with every zero. "Fifteen" and "fifty" are easily mixed up; "one five" and "five zero" are not.
        de: Sprich Zahlen Ziffer für Ziffer, mit jeder Null. „Vierzehn“ und „vierzig“ verwechselt man leicht, „eins vier“ und „vier null“ nicht.
      - en: Channel 06 is "channel zero six". The time 0830 is "zero eight three zero", and 2.5 miles are "two decimal five miles". Take an MMSI in three groups of three, with a breath between them.
        de: Kanal 06 heißt auf Englisch „channel zero six“, die Uhrzeit 0830 „zero eight three zero“ und 2,5 „two decimal five“. Auf Deutsch sagt man „zwo“ statt „zwei“, damit es nicht wie „drei“ klingt. Sprich eine MMSI in drei Dreiergruppen.
  - id: positions
    title: {en: Saying where you are, de: "Sagen, wo du bist"}
    drill: positions
    waters: sea
    text:
      - en: Help goes to the place that you name. Read the latitude first, with north or south, then the longitude, with east or west. One wrong figure in the degrees is tens of miles.
        de: Die Hilfe fährt dorthin, wo du es sagst. Lies zuerst die Breite mit Nord oder Süd ab, dann die Länge mit Ost oder West. Eine falsche Ziffer bei den Graden macht Dutzende Meilen aus.
      - en: 54°10.5'N 007°53.2'E is "five four degrees one zero decimal five minutes north, zero zero seven degrees five three decimal two minutes east".
        de: 54°10.5'N 007°53.2'E heißt „five four degrees one zero decimal five minutes north, zero zero seven degrees five three decimal two minutes east“.
  - id: which-channel
    title: {en: "Which channel?", de: "Welcher Kanal?"}
    drill: channels
    text:
      - en: A faultless call on the wrong channel reaches no one. Before you key the microphone, know where the other station listens.
        de: Ein fehlerfreier Anruf auf dem falschen Kanal erreicht niemanden. Bevor du die Sprechtaste drückst, musst du wissen, wo die Gegenstelle hört.
