format: 2
id: first-switch-on
topic: first-steps
rank: 201
title: {en: Switching on, de: Einschalten}
story:
  en: You have just come aboard. The radio is off, and the last crew left its knobs wherever they fell.
  de: Du bist gerade an Bord gekommen. Das Funkgerät ist aus, und die letzte Crew hat die Regler irgendwo stehen lassen.
debrief:
  en: The squelch belongs just past the point where the hiss stops. Any further, and weak stations are lost.
  de: Die Rauschsperre gehört knapp hinter den Punkt, an dem das Rauschen aufhört. Weiter aufgedreht verschluckt sie schwache Stationen.
radio: {switched: off, volume: [0, 1], squelch: [6, 10]}
goals:
  - do: set
    radio: {switched: on}
    task: {en: Switch the set on., de: Schalte das Gerät ein.}
  - do: set
    radio: {squelch: [0, 1]}
    task: {en: Turn the squelch down until it opens., de: "Drehe die Rauschsperre zurück, bis sie öffnet."}
  - do: set
    radio: {volume: [4, 10]}
    task:
      en: Turn the volume up to about half, until you hear the hiss well.
      de: Drehe die Lautstärke etwa halb auf, bis du das Rauschen gut hörst.
  - do: set
    radio: {volume: [4, 10], squelch: [2, 3]}
    task: {en: Turn the squelch up until the hiss just stops., de: "Drehe die Rauschsperre vor, bis das Rauschen gerade aufhört."}
