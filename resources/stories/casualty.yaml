format: 2
id: casualty
# What another ship reports in her MAYDAY.
variants:
  - facts: {nature: fire, assistance: immediate}
    words:
      trouble: {en: fire on board, de: Feuer an Bord}
  - facts: {nature: sinking, assistance: immediate}
    words:
      trouble: {en: vessel is sinking, de: Schiff sinkt}
  - facts: {nature: flooding, assistance: immediate}
    words:
      trouble: {en: vessel is flooding, de: Wassereinbruch}
  - facts: {nature: collision, assistance: immediate}
    words:
      trouble: {en: collision, de: Kollision}
  - facts: {nature: man-overboard, assistance: immediate}
    words:
      trouble: {en: person overboard, de: Person über Bord}
