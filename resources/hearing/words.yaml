# What the recogniser knows of the trade, beside the lexicon. None of it depends on what is due.
format: 1

# Heard most readily in both languages, and written like this.
words: >
  MAYDAY RELAY PAN SECURITE SILENCE FINI PRUDENCE MMSI UTC DSC VHF UKW GPS
  Alfa Bravo Charlie Delta Echo Foxtrot Golf Hotel India Juliett Kilo Lima Mike November Oscar Papa Quebec Romeo Sierra Tango
  Uniform Victor Whiskey Xray Yankee Zulu

# Other ways in which Whisper spells the same sound.
spellings:
  MAYDAY: [may day, maday, meday, mayde, maydee, meydey, mayday's, maydays, made a, medeh, mede, mädä, mäde]
  SECURITE: [securitay, securitee, sekurite, securitae, secure it ay, secure tay, sicurite]
  SECURITE SECURITE: [security security, SECURITE security, security SECURITE]
  SILENCE: [seelonce, silonce, selonce, silance]
  FINI: [feenee, finny, feeney, finney]
  PAN: [pahn, pann]
  PAN PAN: [panpan, pon pon, pam pam, pen pen, ten pen, ten PAN, tan PAN, PAN tan, PAN pen]
  PAN PAN PAN PAN PAN PAN: [ten ten ten ten ten ten]
  PAN PAN PAN PAN: [ten ten ten ten]
  MMSI: [m m s i, mm si, mms i, m msi, MMSI s i, MMSI si]
  UTC: [u t c]
  Alfa: [alpha]
  Juliett: [juliet, juliette]
  Whiskey: [whisky]
  Xray: [x ray]
  Foxtrot: [fox trot, foxtrott]
  Papa: [pa pa, papah, pappa, a pa]
  minutes: [in its]
  aground: [a ground]
  eight persons: [a persons]
  overboard: [over board, of a board, of board]

en:
  # Whisper takes this for what was said before, and keeps to its manner: no punctuation, and a word for each digit.
  # A proword stands once and the digits in no usual order, so that it suggests no count and no number.
  manner: >
    Papa Oscar Juliett Xray Sierra Zulu Quebec Lima Foxtrot Pan Sécurité Mayday all stations this is {names} Papa Mike eight five
    MMSI position seven zero three degrees nine one four decimal two minutes at six UTC over
  digits: [zero, one, two, three, four, five, six, seven, eight, nine]
  tens: [ten, twenty, thirty, forty, fifty, sixty, seventy, eighty, ninety]
  # Beside another digit, these are more likely to be one.
  sound-alikes: {one: [won], two: [to, too], three: [free, tree], four: [for, fore, or], eight: [ate], six: [sex, sick]}
  # Two words that stand together here are expected together. "name" is any name of the task, and any digit or letter stands for all.
  sentences:
    - MAYDAY MAYDAY this is name name Delta Kilo four one MMSI two MAYDAY name MMSI two in position five degrees one decimal five minutes north zero degrees
    - three minutes south zero minutes east at one UTC fire on board require immediate assistance four persons on board over
    - minutes west at one UTC vessel is sinking require assistance I require a tow over
    - east fire we are sinking we have a fire in the engine room we require a tow we need immediate assistance over
    - west vessel is flooding require medical advice over west fire east vessel is aground require medical assistance
    - east person overboard require help west person UTC person UTC man overboard I have four people on board please
    - UTC engine has failed require UTC steering has failed east engine west engine east steering west steering
    - is a ground require
    - vessel has been in a collision require UTC we are adrift require east we west we board we are taking water
    - this is sailing yacht name is motor yacht name is yacht name is sailing vessel name is motor vessel name is motor boat name
    - name call sign Delta MMSI one call sign two Alfa Alfa in one position is five my position one my two this is Delta this
    - name this
    - PAN PAN all stations all ships all stations this ships this PAN name SECURITE SECURITE all SECURITE name
    - MAYDAY RELAY MAYDAY RELAY all RELAY name MAYDAY all MAYDAY Delta one received MAYDAY over Delta received following MAYDAY MAYDAY two
    - one point five nautical miles north of name one miles south of one miles east of miles west of name two degrees from name bearing one degrees true
    - name on channel one over name over name channel seven out name out name radio check over name Radio this name Coastguard name
    - please cancel my distress alert of one UTC over UTC out one please cancel my urgency message of cancel my safety message
    - one SILENCE FINI UTC name SILENCE MAYDAY stations SILENCE name SILENCE Delta SILENCE stations time one
    - one niner correction one I repeat one I spell Delta I say again name I one hundred one person on board one north one south one east one west

de:
  manner: >
    Papa Oscar Juliett Xray Sierra Zulu Quebec Lima
    Mayday Pan Sécurité an alle Schiffsfunkstellen hier ist {names} Rufzeichen Foxtrot acht Kilometer sechs Komma null
    Kanal eins drei Personen an Bord bitte kommen
  digits: ["null", eins, zwei, drei, vier, fünf, sechs, sieben, acht, neun]
  tens: [zehn, zwanzig, dreißig, vierzig, fünfzig, sechzig, siebzig, achtzig, neunzig]
  sound-alikes: {vier: [wir, für], sechs: [sex], eins: [ein], neun: [nein]}
  sentences:
    - MAYDAY MAYDAY hier ist name name Delta Kilo vier zwo MAYDAY name Rufzeichen Delta vier Position name Kilometer fünf Komma drei
    - hier ist Motorboot name Motorboot ist Sportboot name Sportboot ist Segelyacht name ist Motoryacht name MAYDAY Motorboot MAYDAY Sportboot
    - PAN PAN an alle Schiffsfunkstellen alle Funkstellen alle Schiffsfunkstellen hier Funkstellen hier PAN name hier PAN alle
    - SECURITE SECURITE alle SECURITE an SECURITE name MAYDAY RELAY MAYDAY alle MAYDAY an Schiffsfunkstellen an
    - drei Feuer an Bord benötigen sofortige Hilfe vier Personen an Bord bitte kommen
    - drei Wassereinbruch benötigen Schlepphilfe bitte drei Person über Bord drei Schiff sinkt wir haben Feuer wir brauchen Hilfe drei wir
    - drei Maschine ausgefallen benötigen drei Ruder ausgefallen drei Kollision benötigen drei Grundberührung benötigen
    - vier erhalten MAYDAY name Schleuse name Revierzentrale hier Schleuse hier auf Kanal eins Ende name Ende drei bitte
    - drei bei name vier auf dem Rhein Kilometer Position Rhein Position Mosel Kilometer Position Main Kilometer zu Berg zu Tal
    - MAYDAY this is name is Motorboot drei received MAYDAY all stations all stations this over drei bei Donau Kilometer bei Rhein bei Mosel bei Elbe
    - Wassereinbruch vier Schiff sinkt vier ausgefallen vier Bord benötigen sofort Hilfe bitte Bord vier
    - vier MMSI zwei Grad eins Minuten Nord null Minuten Ost um eins UTC name SILENCE FINI SILENCE MAYDAY ich wiederhole ich buchstabiere Delta
