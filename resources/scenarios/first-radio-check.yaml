format: 2
id: first-radio-check
topic: first-steps
rank: 200
title: {en: Your first radio check, de: Deine erste Funkprobe}
story:
  en: Your set is on, and tuned to the channel of {marina}, just ahead. Find out whether you can be heard.
  de: Dein Gerät ist eingeschaltet und steht auf dem Kanal von {marina}, gleich voraus. Finde heraus, ob man dich hört.
debrief:
  en: Make a radio check with a marina or another boat, on a working channel. Channel 16 stays free for those who need it.
  de: Mach die Funkprobe mit einem Hafen oder einem anderen Boot, auf einem Arbeitskanal. Der Anrufkanal bleibt frei für die, die ihn brauchen.
place: harbour
channels: [11, 14, 71, 74]
radio: {channel: drawn, power: low}
facts:
  content: [[radio-check]]
  text: {en: radio check, de: Funkprobe}
cast:
  - {role: marina, name: Marina Atlantis, channel: drawn}
goals:
  - say: routine-coast
    to: marina
    only-with: routine-coast
    task: {en: "Call {marina} and ask for a radio check.", de: "Rufe {marina} und bitte um eine Funkprobe."}
  - say: follow-up
    to: marina
    only-without: routine-coast
    task: {en: "Call {marina} and ask for a radio check.", de: "Rufe {marina} und bitte um eine Funkprobe."}
