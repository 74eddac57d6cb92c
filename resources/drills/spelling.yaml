# What the drills have spelled. All ships are made up.
format: 1

# Letters A to Z only, and no name that is itself a number or a word of the alphabet. Between them they use every letter often.
names: [Aegir, Alcyone, Amaryllis, Antje, Aquila, Arcturus, Azimut, Baltrum, Beluga, Bijou, Bonito, Borkum, Boreas, Brigitte, Buzzard,
        Calypso, Capella, Chinook, Cirrus, Clipper, Columbus, Cygnus, Daphne, Delphin, Dixie, Dorothy, Dragonfly, Dunlin, Eclipse,
        Equinox, Esprit, Exodus, Felix, Fenja, Fjord, Flamingo, Foxglove, Freyja, Frithjof, Fulmar, Galaxy, Gazelle, Godewind,
        Goldfinch, Gudrun, Gypsy Moon, Halcyon, Harlequin, Hawkwind, Hedwig, Helix, Hexe, Horizon, Ibex, Ingeborg, Isolde, Ivory,
        Jackdaw, Jacqueline, Jasmin, Jazz, Jolly Jumper, Joyful, Juniper, Jupiter, Kajak, Kestrel, Kiebitz, Kingfisher, Kiwi, Komet,
        Lapwing, Larix, Libelle, Lynx, Magpie, Marquise, Maverick, Maxima, Meltemi, Mjolnir, Monique, Narwhal, Nixe, Nordwind, Nymphe,
        Odyssey, Onyx, Orkney, Osprey, Oxbow, Papillon, Pegasus, Phoenix, Pollux, Puffin, Quasar, Quest, Quickstep, Quintus, Quixote,
        Ragnhild, Razorbill, Rhapsody, Roxane, Saphir, Schwalbe, Sextant, Shearwater, Skua, Skylark, Solveig, Sphinx, Squall, Svenja,
        Sylvia, Taifun, Topaz, Tranquil, Trixi, Typhoon, Ulysses, Undine, Unique, Uschi, Vagabund, Valkyrie, Vega, Vivace, Vixen,
        Voyager, Waxwing, Whimbrel, Wiebke, Wizard, Wombat, Xanadu, Xaver, Xenia, Yggdrasil, Ylva, Yvonne, Zanzibar, Zephyr, Zodiak,
        Zugvogel, Anna Maria, Blue Jay, Grey Wolf, Lady Jane, Vera Cruz, Wild Duck]

# In a call sign, ? is any letter and # any digit. The MID opens the MMSI of a ship under that flag.
flags:
  sea:
    - {call-sign: "DB####", mid: 211}
    - {call-sign: "DG####", mid: 211}
    - {call-sign: "DK####", mid: 211}
    - {call-sign: "DF??#", mid: 211}
    - {call-sign: "DJ??", mid: 218}
    - {call-sign: "M???#", mid: 232}
    - {call-sign: "2???#", mid: 235}
    - {call-sign: "PD####", mid: 244}
    - {call-sign: "OZ??#", mid: 219}
    - {call-sign: "SF?####", mid: 265}
    - {call-sign: "LM####", mid: 257}
    - {call-sign: "FA?####", mid: 227}
    - {call-sign: "HBY####", mid: 269}
    - {call-sign: "OEX####", mid: 203}
  inland:
    - {call-sign: "DA####", mid: 211}
    - {call-sign: "DB####", mid: 211}
    - {call-sign: "DC####", mid: 211}
    - {call-sign: "DF####", mid: 211}
    - {call-sign: "DH####", mid: 211}
    - {call-sign: "DJ####", mid: 211}
    - {call-sign: "DK####", mid: 211}
    - {call-sign: "PE####", mid: 244}
    - {call-sign: "PI####", mid: 244}
    - {call-sign: "OT####", mid: 205}
    - {call-sign: "FM####", mid: 226}
    - {call-sign: "HE####", mid: 269}

# Messages to spell out in full.
spell-out:
  sea:
    - "{name} {call-sign} bound for Esbjerg"
    - "{name} {call-sign} needs berth {number}"
    - "Yacht {name} {call-sign} off Cuxhaven"
    - "{name} {call-sign} wants {number} litres"
    - "{name} {call-sign} anchored at Visby"
    - "{name} {call-sign} left Falmouth"
  inland:
    - "{name} {call-sign} zu Berg bei km {number}"
    - "{name} {call-sign} zu Tal bei km {number}"
    - "{name} {call-sign} wartet vor Koblenz"
    - "{name} {call-sign} bunkert {number} Liter"
    - "{name} {call-sign} Liegeplatz {number} Mainz"
    - "Yacht {name} {call-sign} nach Xanten"
    - "{name} {call-sign} ankert bei km {number}"
    - "{name} {call-sign} Ziel Duisburg"

# What a recogniser writes for a word that was said rightly. These count only in speech.
sound-alikes:
  1: [won]
  2: [to, too]
  3: [tree, free]
  4: [for, fore]
  6: [sex]
  8: [ate]
  9: [nein]
  E: [eco, ekko]
  G: [gulf]
  K: [keelo]
  L: [leema]
  M: [mic, maik, meik]
  P: [poppa, pappa]
  Q: [kebek]
  Y: [yanky, jenki]

# Words that may stand between the letters and digits.
asides: [space, new, next, word, letters, digits, neues, nächstes, wort, leerzeichen, trennung, buchstaben, ziffern, zahlen, zahl,
         atis, code, kennung, course, heading, kurs, true, speed, knots, knot, kn, kt, kts, fahrt, geschwindigkeit, knoten, distance, abstand,
         length, länge, draught, draft, tiefgang]
