format: 1
title: {en: Being understood, de: Verstanden werden}
lessons:
  - id: spelling
    title: {en: Spelling, de: Buchstabieren}
    drill: spelling-say
    text:
      - en: Through noise, B, D and P sound alike. Bravo, Delta and Papa do not. A call sign is always spelled, and so is any name that could be written in two ways.
        de: Im Rauschen klingen B, D und P gleich; Bravo, Delta und Papa nicht. Ein Rufzeichen wird immer buchstabiert, ebenso jeder Name, den man verschieden schreiben könnte.
  - id: figures
    title: {en: Figures, de: Zahlen}
    drill: figures-say
    text:
      - en: Say numbers one figure at a time, with every zero. "Fifteen" and "fifty" are easily mixed up; "one five" and "five zero" are not.
        de: Sprich Zahlen Ziffer für Ziffer, mit jeder Null. „Vierzehn“ und „vierzig“ verwechselt man leicht, „eins vier“ und „vier null“ nicht.
  - id: positions
    title: {en: Saying where you are, de: "Sagen, wo du bist"}
    drill: positions
    waters: sea
    text:
      - en: Help goes to the place that you name. Read the latitude first, with north or south, then the longitude, with east or west. One wrong figure in the degrees is tens of miles.
        de: Die Hilfe fährt dorthin, wo du es sagst. Lies zuerst die Breite mit Nord oder Süd ab, dann die Länge mit Ost oder West. Eine falsche Ziffer bei den Graden macht Dutzende Meilen aus.
  - id: which-channel
    title: {en: "Which channel?", de: "Welcher Kanal?"}
    drill: channels
    text:
      - en: A faultless call on the wrong channel reaches no one. Before you key the microphone, know where the other station listens.
        de: Ein fehlerfreier Anruf auf dem falschen Kanal erreicht niemanden. Bevor du die Sprechtaste drückst, musst du wissen, wo die Gegenstelle hört.
