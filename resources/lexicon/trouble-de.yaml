# Natures of distress and kinds of help, in German. The notation is explained in numbers.yaml.
format: 1

cues:
  nature:
    fire:
      - "feuer|*brand|brandes|brennt|brennen|brennend*|flammen|*explosion|explodiert|qualm|qualmt|rauch|raucht|rauchentwicklung|feuerausbruch|brandausbruch"
    flooding:
      - "*wassereinbruch|wassereintritt|leck|leckage|leckt|leckgeschlagen|undicht|geflutet|überflutet|vollgelaufen|vollgeschlagen"
      - "wasser ~3 dringt|eingedrungen|steigt|läuft|strömt|kommt|tritt"
      - "dringt|läuft|strömt|kommt|tritt|machen|macht|nehmen|nimmt|ziehen|zieht|eindringendes ~2 wasser"
      - "wasser im|in|ins ~1 schiff|boot|bilge|kajüte|maschinenraum|motorraum|rumpf|vorschiff|laderaum|achterschiff|salon"
      - "läuft|laufen|schlägt ~2 voll"
      - "loch|riss ~2 rumpf|bordwand|bug|außenhaut|boden|wasserlinie"
    collision:
      - "*kollision|kollidiert|*zusammenstoß|zusammengestoßen|zusammenprall|zusammengeprallt|gerammt|anfahrung|brückenanfahrung|angefahren"
      - "gegen ~3 gefahren|geprallt|gestoßen|gelaufen"
      - "havarie mit"
    grounding:
      - grundberührung|aufgelaufen|festgefahren|festgekommen|gestrandet|strandung|aufgesetzt|grundsitzer|festgelaufen
      - "auf grund"
      - "auf [eine|einer|einen|einem|die|der|den] sandbank|untiefe|felsen|riff|buhne|kiesbank|steine|kribbe"
      - "sitzen|sitzt|sitze|stecken|steckt ~4 fest"
    listing:
      - "schlagseite|krängung|krängt|krängen|schräglage|*kentert|kentern|kenterung|kentergefahr|umgekippt|kieloben"
    sinking:
      - sinken|sinkt|sinke|sinkend|sinkendes|sinkende|gesunken|versinkt|versinken|untergang|untergegangen|unterzugehen|untergehen|absaufen|sinkgefahr
      - "geht|gehen|gehe ~2 unter"
      - "säuft|saufen ~1 ab"
    adrift:
      - "manövrierunfähig*|treiben|treibt|treibe|treibend*|abgetrieben|vertrieben|vertreiben|driften|driftet|mastbruch|entmastet|antriebslos"
      - "nicht [mehr] manövrierfähig|manövrieren|manövrierbar"
      - "mast ~1 gebrochen|verloren"
    abandoning:
      - "verlassen|verlasse|verlässt ~2 schiff|boot|yacht|fahrzeug|schiffes|bootes"
      - "schiff|boot|yacht|fahrzeug ~2 verlassen|aufgeben|aufgegeben|aufzugeben"
      - "geben|gebe ~2 schiff|boot|yacht auf"
      - "in|ins [die|das|der] rettungsinsel|rettungsfloß|rettungsboot|rettungsboote|beiboot"
      - "besteigen ~1 rettungsinsel|rettungsfloß"
      - "gehen|gehe ~1 von bord"
    piracy:
      - "pirat*|seeräuber*|*überfall|überfallen|angegriffen|angriff|geentert|beschossen|gekapert|entführt|bewaffnete*"
    man-overboard:
      - über bord
      - überbord
      - "person|personen|mann|frau|kind|mensch|jemand|crewmitglied|besatzungsmitglied|schwimmer ~2 im|ins wasser"
      - ins wasser gefallen|gestürzt
    undesignated:
      - in not|seenot|gefahr
      - seenot|seenotfall
    medical:
      - "*verletzt|*verletzte*|*verletzung*|bewusstlos*|ohnmächtig|herzinfarkt|herzanfall|herzstillstand|herzprobleme|herzbeschwerden|schlaganfall|krank|erkrankt*|erkrankung|blutet|blutung*|*schmerzen|fieber|atemnot|unterkühlt|unterkühlung|vergiftung|verbrennung*|kreislauf*|beinbruch|armbruch|knochenbruch|platzwunde|zusammengebrochen|allergisch*|krampfanfall"
      - "bein|arm|hand|fuß|rippen ~1 gebrochen"
      - medizinischer|medizinischen notfall
      - nicht ansprechbar
      - atmet nicht
    engine-failure:
      - motorschaden|maschinenschaden|motorausfall|maschinenausfall|motorenausfall|motordefekt|motorpanne|motorproblem|motorprobleme|maschinenprobleme|maschinenstörung|getriebeschaden|antriebsausfall|antriebsschaden|propellerschaden|schraubenschaden|treibstoffmangel|spritmangel
      - "motor|maschine|motoren|maschinen|antrieb|getriebe|hauptmaschine|außenborder ~3 ausgefallen|defekt|kaputt|ausgegangen|streikt|versagt|überhitzt|blockiert|ausfall|stehengeblieben|steht"
      - "motor|maschine|antrieb|außenborder springt|läuft|startet|geht|funktioniert|lässt ~1 nicht"
      - "ausfall|schaden|defekt|probleme|problem ~2 motor|motors|maschine|antriebs|antrieb|hauptmaschine"
      - "ohne|kein|keinen|keine antrieb|motor|maschine|treibstoff|diesel|sprit|kraftstoff"
      - "leine|tampen|netz|seil ~2 schraube|propeller"
    steering-failure:
      - ruderschaden|ruderausfall|ruderbruch|ruderversager|ruderversagen|ruderdefekt|ruderverlust|ruderprobleme|steuerungsausfall|steuerausfall|steuerlos|ruderlos
      - "ruder|ruderanlage|steuerung|steuer|ruderblatt|pinne|lenkung ~3 ausgefallen|defekt|kaputt|gebrochen|verloren|blockiert|klemmt|beschädigt|versagt|abgebrochen"
      - "ruder|ruderanlage|steuerung reagiert|funktioniert|geht nicht"
      - "ausfall|schaden|defekt|probleme ~2 ruder|ruders|ruderanlage|steuerung"
      - "nicht [mehr] steuern|steuerbar|lenken"
      - ohne|kein ruder

  help:
    immediate:
      - "hilfe|hilfeleistung|soforthilfe|unterstützung|helfen|helft|rettung|retten|beistand|löschhilfe|bergung|lenzhilfe"
      - "brauchen|brauche|benötigen|benötige|erbitte|erbitten|schicken|bitte|bitten ~3 feuerwehr|löschboot|feuerlöschboot|pumpe|pumpen|lenzpumpe|lenzpumpen|rettungsboot|wasserschutzpolizei|polizei|seenotretter"
      - "feuerwehr|löschboot|pumpen|rettungsboot ~1 benötigt|erforderlich|erbeten|nötig|schicken|alarmieren|verständigen"
    tow:
      - "schlepphilfe|schlepperhilfe|abschlepp*|abgeschleppt|geschleppt|schleppen|freischleppen|freigeschleppt|schlepp|schleppunterstützung|abzuschleppen"
      - "brauchen|brauche|benötigen|benötige|erbitte|erbitten|bitte|bitten ~3 schlepper|schleppboot"
      - "schlepper ~1 benötigt|erforderlich|erbeten"
    medical-advice:
      - "ärztliche*|funkärztliche*|medizinische* beratung|rat|hilfe|auskunft|unterstützung"
      - funkarzt|funkarztberatung|arztgespräch
      - "brauchen|brauche|benötigen|benötige|erbitte|erbitten|mit ~2 arzt"
    evacuation:
      - "evakuier*|abbergung|abbergen|abgeborgen|*hubschrauber|notarzt|notarztes|rettungswagen|krankenwagen|rettungsdienst|krankenhaus|krankentransport"
      - "ärztliche*|medizinische* hilfe"
    lookout:
      - ausschau|ausguck
      - bei der suche

  mask:
    - "brennt|brennen [es] nicht"
    - "sinken|sinkt|sinke|treiben|treibt [aber] nicht"
    - "feuer|*brand [ist|wurde] [jetzt] gelöscht|aus"
    - "hilfe|schlepphilfe [ist|wird] nicht [mehr] nötig|erforderlich|benötigt|notwendig"
    - "motor|maschine läuft wieder|noch"
    - "*verletzte*|*verletzt keine|niemand"
    - unverletzt
    - "gehen|geht unter deck|segel|motor"
