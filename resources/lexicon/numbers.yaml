# Numbers, letters and the calendar, in English and German.
# A wording is words in a row: a|b is either, [a] may be left out, ~3 skips up to three words, * is the rest of a compound.
# $name stands for the words listed under `sets` in the same file. In a file with a `language`, +a|b is any inflection of a or b.
# =würde needs its umlaut. What follows ... must come soon after, even beyond a time or a date.
format: 1

numbers:
  words:
    0: [zero, zeero, nought, naught, nadazero, "null"]
    1: [one, wun, unaone, eins, einss]
    2: [two, bissotwo, zwei, zwo, zwoh]
    3: [three, terrathree, drei, drrei]
    4: [four, fower, kartefour, vier, fieer]
    5: [five, fife, pantafive, fünf, fünef, fünnef, fünnf]
    6: [six, soxisix, sechs]
    7: [seven, setteseven, sieben]
    8: [eight, ait, oktoeight, acht]
    9: [nine, niner, novenine, neun, neuen]
    10: [ten, zehn]
    11: [eleven, elf]
    12: [twelve, zwölf]
    13: [thirteen, dreizehn]
    14: [fourteen, vierzehn]
    15: [fifteen, fünfzehn]
    16: [sixteen, sechzehn]
    17: [seventeen, siebzehn]
    18: [eighteen, achtzehn]
    19: [nineteen, neunzehn]
    20: [twenty, zwanzig, zwonzig]
    30: [thirty, dreißig]
    40: [forty, fourty, vierzig]
    50: [fifty, fünfzig]
    60: [sixty, sechzig]
    70: [seventy, siebzig]
    80: [eighty, achtzig]
    90: [ninety, neunzig]
  # Digits only beside other number words.
  doubtful: {0: [oh, o], 2: [too], 3: [tree]}
  stems: {1: [ein]}
  multiples: {2: [double, doppel], 3: [triple, treble]}
  scales: {100: [hundred, hundert], 1000: [thousand, tousand, tausend]}
  links: [and, und]

cues:
  decimal: [decimal|point|dot|dayseemal|komma|comma|punkt|dezimal]
  one: [a|an|ein|eine|einen|einem|einer]
  half: ["[a|an|eine] half|halbe|halb [a|an]"]
  times: [x|times|mal]
  thrice: [thrice|dreimal]

  letter:
    A: alfa|alpha
    B: bravo
    C: charlie|charly|charley
    D: delta
    E: echo|ecko
    F: [foxtrot|foxtrott|fox, fox trot]
    G: golf
    H: hotel
    I: india
    J: juliett|juliet|juliette|julliet|julliett
    K: kilo
    L: lima
    M: mike
    N: november
    O: oscar|oskar
    P: papa
    Q: quebec|quebeck
    R: romeo
    S: sierra
    T: tango
    U: uniform
    V: victor|viktor
    W: whiskey|whisky
    X: [xray, x ray]
    Y: yankee
    Z: zulu

  month:
    1: january|januar|jänner|jan
    2: february|februar|feb
    3: march|märz|mar|mrz
    4: april|apr
    5: may|mai
    6: june|juni|juno|jun
    7: july|juli|julei|jul
    8: august|aug
    9: september|sep|sept
    10: october|oktober|oct|okt
    11: november|nov
    12: december|dezember|dec|dez

  ordinal:
    1: first|erste|erster|ersten
    2: second|zweit|zweite|zweiter|zweiten
    3: third|dritt|dritte|dritter|dritten
    4: fourth|viert|vierte|vierter|vierten
    5: fifth|fünft|fünfte|fünfter|fünften
    6: sixth|sechst|sechster|sechsten
    7: seventh|siebt|siebter|siebten
    8: eighth|achter|achten
    9: ninth|neunter|neunten
    10: tenth|zehnter|zehnten
    11: eleventh|elfter|elften
    12: twelfth|zwölfter|zwölften
    13: thirteenth|dreizehnter|dreizehnten
    14: fourteenth|vierzehnter|vierzehnten
    15: fifteenth|fünfzehnter|fünfzehnten
    16: sixteenth|sechzehnter|sechzehnten
    17: seventeenth|siebzehnter|siebzehnten
    18: eighteenth|achtzehnter|achtzehnten
    19: nineteenth|neunzehnter|neunzehnten
    20: twentieth|zwanzigster|zwanzigsten
    21: [twenty first, einundzwanzigster|einundzwanzigsten]
    22: [twenty second, zweiundzwanzigster|zweiundzwanzigsten]
    23: [twenty third, dreiundzwanzigster|dreiundzwanzigsten]
    24: [twenty fourth, vierundzwanzigster|vierundzwanzigsten]
    25: [twenty fifth, fünfundzwanzigster|fünfundzwanzigsten]
    26: [twenty sixth, sechsundzwanzigster|sechsundzwanzigsten]
    27: [twenty seventh, siebenundzwanzigster|siebenundzwanzigsten]
    28: [twenty eighth, achtundzwanzigster|achtundzwanzigsten]
    29: [twenty ninth, neunundzwanzigster|neunundzwanzigsten]
    30: thirtieth|dreißigster|dreißigsten
    31: [thirty first, einunddreißigster|einunddreißigsten]

  time-label: [at|um|time|zeit|uhrzeit|gegen, time is|now, time now is]
  utc: [utc|gmt|zulu|z|ut|weltzeit, u t c, uniform tango charlie, "[coordinated] universal time [coordinated]", greenwich mean time]
  o-clock: [uhr|hours|hrs|h|oclock, o clock]
  local-time: ["local [time]", lt|ortszeit|lokalzeit|mez|mesz|cet|cest|bst]
  morning: [am, a m]
  afternoon: [pm, p m]
