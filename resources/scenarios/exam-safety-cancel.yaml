format: 2
id: exam-safety-cancel
topic: exam
rank: 1015
title: {en: Cancelling a safety message, de: Sicherheitsmeldung aufheben}
story:
  en: At {start} you gave a safety message to {authority}. {ended}
  de: Um {start} hast du eine Sicherheitsmeldung an {authority} gesprochen. {ended}
variants: [safety]
cast:
  - {role: rescue}
earlier:
  - {say: safety, to: authority}
goals:
  - say: safety-cancel
    to: authority
    also-to: all
    quotes-start: true
    facts: {}
    task: {en: Cancel your safety message., de: Hebe deine Sicherheitsmeldung auf.}
