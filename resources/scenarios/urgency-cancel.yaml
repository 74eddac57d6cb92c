format: 1
id: urgency-cancel
rank: 90
title: {en: The steering works again, de: Das Ruder geht wieder}
story:
  en: At {start} you sent an urgency message about your jammed rudder, by voice only. Since then you have cut a rope free, and you need no help.
  de: Um {start} hast du wegen deines blockierten Ruders eine Dringlichkeitsmeldung gesprochen, ohne DSC. Inzwischen ist der Tampen entfernt, und du brauchst keine Hilfe mehr.
cast:
  - {role: rescue}
goals:
  - say: urgency-cancel
    to: authority
    quotes-start: true
    task: {en: "Cancel your urgency message of {start}.", de: "Hebe deine Dringlichkeitsmeldung von {start} auf."}
