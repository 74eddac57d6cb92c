format: 1
id: free-alone
rank: 910
open: true
title: {en: "Free practice, no one in range", de: "Freies Üben, niemand in Reichweite"}
story:
  en: No station can hear you. Explore the set, and see what it does when an alert goes unanswered. Each transmission is still graded.
  de: Keine Funkstelle hört dich. Erkunde das Gerät und sieh, was es tut, wenn ein Alarm unbeantwortet bleibt. Jede Aussendung wird trotzdem bewertet.
facts: {nature: sinking, assistance: immediate}
goals:
  - do: alert
    task: {en: "For example: send a distress alert.", de: "Zum Beispiel: Sende einen Notalarm."}
  - say: distress
    to: authority
    task: {en: Then make the distress call., de: Sprich dann den Notanruf.}
