# Natures of distress and kinds of help, in German. The notation is explained in numbers.yaml.
format: 1

sets:
  schiff: schiff|schiffes|schiffs|boot|bootes|boots|yacht|jacht|fahrzeug
  raum: bilge|kajüte|kabine|maschinenraum|motorraum|rumpf|vorschiff|laderaum|achterschiff|salon|vorpiek
  untiefe: sandbank|untiefe|fels|felsen|riff|buhne|kiesbank|stein|steine|steinen|kribbe|sand|schlick|strand|böschung|leitwerk
  insel: rettungsinsel|rettungsinseln|rettungsfloß|rettungsboot|rettungsboote|beiboot|boote
  jemand: person|personen|mann|frau|kind|mensch|jemand|crewmitglied|besatzungsmitglied|schwimmer|matrose|fahrgast|skipper|schiffsführer|decksmann|steuermann|bootsmann|passagier|mitsegler
  motor: motor|motors|maschine|motoren|maschinen|antrieb|antriebs|getriebe|hauptmaschine|außenborder|antriebsanlage
  ruder: ruder|ruders|ruderanlage|rudermaschine|steuerung|steuer|steueranlage|ruderblatt|pinne|lenkung
  defekt: ausgefallen|ausfall|defekt|kaputt|versagt|blockiert|beschädigt|gestört|schaden|streikt
  brauchen: brauchen|brauche|braucht|benötigen|benötige|benötigt|erbitte|erbitten|bitte|bitten|schicken|schickt|senden|rufen|verständigen|alarmieren
  nötig: benötigt|erforderlich|erbeten|nötig|notwendig|gebraucht|schicken|alarmieren|verständigen|anfordern
  retter: feuerwehr|löschboot|feuerlöschboot|pumpe|pumpen|lenzpumpe|lenzpumpen|rettungsboot|wasserschutzpolizei|polizei|seenotretter|rettungskreuzer|seenotkreuzer|rettungskräfte|wasserrettung|dlrg

cues:
  nature:
    fire:
      - "feuer|*brand|brandes|brennt|brennen|brennend*|flammen|*explosion|explodiert|entzündet|qualm|qualmt|rauch|raucht|verraucht|rauchentwicklung|feuerausbruch|brandausbruch|schiffsfeuer"
    flooding:
      - "*wassereinbruch|wassereintritt|leck|lecks|leckage|leckt|leckgeschlagen|undicht|geflutet|überflutet|vollgelaufen|volllaufen|vollzulaufen|vollgeschlagen"
      - "wasser ~3 dringt|eingedrungen|eindringt|steigt|läuft|strömt|kommt|tritt|bricht|einbruch|eintritt"
      - "dringt|läuft|strömt|kommt|tritt|machen|macht|nehmen|nimmt|ziehen|zieht|eindringendes ~2 wasser"
      - "wasser im|in|ins ~1 $schiff|$raum"
      - wasser an bord
      - "$raum ~2 unter|voll|voller wasser"
      - "läuft|laufen|schlägt ~2 voll"
      - "loch|riss ~2 rumpf|bordwand|bug|heck|außenhaut|boden|wasserlinie|$schiff"
      - "rumpf|bordwand|außenhaut ~2 aufgerissen|gerissen|gebrochen|durchschlagen"
      - "pumpe|pumpen|lenzpumpe|lenzpumpen schafft|schaffen|kommt|kommen ~1 nicht"
    collision:
      - "*kollision|kollidiert|*zusammenstoß|zusammengestoßen|zusammenprall|zusammengeprallt|gerammt|rammte|ramming|*anfahrung|angefahren|hineingefahren|reingefahren"
      - zusammen gestoßen|geprallt
      - "gegen ~3 gefahren|geprallt|gestoßen|gelaufen|gekracht|geknallt|getrieben"
      - "in|auf ~3 geprallt|gekracht|geknallt"
      - "schiff|boot|brücke|pfeiler|brückenpfeiler|tonne|container|mole|spundwand ~1 getroffen|gestreift|touchiert"
      - havarie mit
    grounding:
      - grundberührung|grundkontakt|aufgelaufen|festgefahren|festfahrung|festgekommen|gestrandet|strandung|aufgesetzt|grundsitzer|festgelaufen|festsitzend
      - auf grund
      - grund berührt|berührung
      - "auf [eine|einer|einen|einem|ein|die|der|den|dem] $untiefe"
      - "sitzen|sitzt|sitze|stecken|steckt|hängen ~4 fest"
      - sitzen|sitzt auf
      - fest gefahren|gekommen
    listing:
      - "schlagseite|krängung|krängt|krängen|schräglage|schieflage|*kentert|kentern|kenterung|kentergefahr|umgekippt|umzukippen|umkippen|kippt|kieloben|umgeschlagen"
      - "neigt|neigen sich|uns"
      - "liegt|liegen ~1 auf der seite"
    sinking:
      - sinken|sinkt|sinke|sinkend|sinkendes|sinkende|sinkenden|gesunken|versinkt|versinken|versunken|untergang|untergegangen|unterzugehen|untergehen|untergeht|absaufen|abzusaufen|abgesoffen|sinkgefahr
      - "geht|gehen|gehe ~3 unter"
      - "säuft|saufen|sackt|sacken ~1 ab|weg"
      - "verlieren|verliert ~1 auftrieb"
      - "nicht ~2 über wasser halten"
    adrift:
      - "manövrierunfähig*|treiben|treibt|treibe|treibend*|abgetrieben|vertrieben|vertreiben|driften|driftet|mastbruch|entmastet|antriebslos|fahruntüchtig|losgerissen"
      - "nicht [mehr] manövrierfähig|manövrieren|manövrierbar"
      - manövrier unfähig
      - "mast ~1 gebrochen|verloren"
      - anker hält nicht
      - anker slippt|schliert
    abandoning:
      - "verlassen|verlasse|verlässt|räumen ~2 $schiff"
      - "$schiff ~2 verlassen|aufgeben|aufgegeben|aufzugeben|räumen"
      - "geben|gebe|gibt ~2 $schiff auf"
      - "aufgabe des $schiff"
      - "in|ins [die|das|der] $insel"
      - "besteigen|besteigt ~1 $insel"
      - "gehen|gehe|geht|müssen ~1 von bord"
    piracy:
      - "pirat|piraten*|piraterie|seeräuber*|*überfall|überfallen|angegriffen|angriff|geentert|entern|beschossen|gekapert|entführt|bewaffnete*|geiseln|geiselnahme|ausgeraubt"
    man-overboard:
      - über bord
      - überbord|überbordgegangen|überbordgefallen
      - außenbords gegangen|gefallen
      - "über die reling ~1 gefallen|gegangen|gestürzt"
      - "$jemand ~2 im|ins wasser"
      - "ins wasser|meer|hafenbecken gefallen|gestürzt|gesprungen"
      - "in den|die ~1 gefallen|gestürzt"
      - "von|vom bord|$schiff|deck gefallen|gestürzt|gespült"
    undesignated:
      - in not|seenot|gefahr
      - seenot|seenotfall|notlage
    medical:
      - "*verletzt|*verletzte*|*verletzung*|bewusstlos*|ohnmächtig|ohnmacht|*infarkt|herzanfall|herzattacke|herzstillstand|herzprobleme|herzbeschwerden|schlaganfall|krank|kranker|kranke|schwerkrank|seekrank|erkrankt*|erkrankung"
      - "blutet|blutung*|blutverlust|*schmerzen|fieber|atemnot|atemstillstand|unterkühlt|unterkühlung|*vergiftung|verbrennung*|verbrüht|kreislauf*|beinbruch|armbruch|knochenbruch|*wunde|zusammengebrochen|kollabiert"
      - "allergisch*|krampfanfall|asthmaanfall|gehirnerschütterung|hitzschlag|sonnenstich|stromschlag|schock|reanimation|reanimieren|wiederbelebung|blinddarm*|patientin|wehen|kolik"
      - "bein|arm|hand|fuß|rippen|rippe|finger|knöchel|schulter ~1 gebrochen|gequetscht|ausgekugelt|verbrannt"
      - "gebrochen* bein|arm|hand|fuß|rippen"
      - medizinischer|medizinischen notfall
      - "nicht [mehr] ansprechbar"
      - atmet nicht|kaum
      - bewusstsein verloren
      - keine|keinen luft|puls
    engine-failure:
      - "motorschaden|*maschinenschaden|motorenschaden|motorausfall|*maschinenausfall|motorenausfall|motordefekt|maschinendefekt|motorpanne|motorproblem|motorprobleme|motorstörung|maschinenproblem|maschinenprobleme|maschinenstörung"
      - getriebeschaden|antriebsausfall|antriebsschaden|propellerschaden|schraubenschaden|treibstoffmangel|spritmangel|kraftstoffmangel
      - "$motor ~3 $defekt|ausgegangen|abgestorben|überhitzt|stehengeblieben|geblieben|steht|tot"
      - "$motor ist|fällt|fiel|geht|ging|setzt ~1 aus"
      - "$motor springt|läuft|startet|geht|funktioniert|lässt|will|arbeitet ~1 nicht"
      - "$motor ~1 ohne|außer funktion|leistung|betrieb"
      - "ausfall|schaden|defekt|probleme|problem|störung ~2 $motor"
      - "ohne|kein|keinen|keine antrieb|motor|maschine|treibstoff|diesel|sprit|kraftstoff|benzin"
      - "tank [ist] leer"
      - "leine|tampen|netz|seil ~2 schraube|propeller"
    steering-failure:
      - ruderschaden|ruderausfall|ruderanlagenausfall|ruderbruch|ruderversager|ruderversagen|ruderdefekt|ruderverlust|ruderproblem|ruderprobleme|ruderstörung|steuerungsausfall|steuerausfall|steuerlos|ruderlos|steuerunfähig
      - "$ruder ~3 $defekt|gebrochen|verloren|klemmt|verklemmt|abgebrochen|abgerissen|gerissen"
      - "$ruder reagiert|funktioniert|geht|arbeitet ~1 nicht"
      - "$ruder ~1 ohne|außer funktion|wirkung|betrieb"
      - "ausfall|schaden|defekt|probleme|problem|störung|verlust ~2 $ruder"
      - "nicht [mehr] [zu] steuern|steuerbar|lenken|lenkbar|steuerfähig"
      - "ohne|kein|keine ruder|ruderwirkung|steuerung"

  help:
    immediate:
      - "hilfe|hilfeleistung|hilfestellung|soforthilfe|unterstützung|helfen|helft|hilft|rettung|retten|rettet|gerettet|beistand|löschhilfe|bergung|lenzhilfe"
      - "$brauchen ~3 $retter"
      - "$retter ~1 $nötig"
      - "kommen|kommt [sie] [bitte] schnell|sofort"
    tow:
      - "schlepphilfe|schlepperhilfe|abschlepp*|abgeschleppt|geschleppt|schleppen|freischleppen|freigeschleppt|freiziehen|freigezogen|schlepp|schlepptau|schleppunterstützung|abzuschleppen|einschleppen|eingeschleppt"
      - "$brauchen ~3 schlepper|schleppboot"
      - "schlepper ~1 $nötig"
    medical-advice:
      - "ärztliche*|funkärztliche*|medizinische* beratung|rat|hilfe|auskunft|unterstützung|anweisungen"
      - funkarzt|funkarztberatung|arztgespräch|arztberatung
      - "$brauchen|mit|rat|beratung ~2 arzt|arztes"
      - "arzt ~1 sprechen|$nötig"
    evacuation:
      - "evakuier*|abbergung|abbergen|abgeborgen|abzubergen|ausgeflogen|*hubschrauber|notarzt|notarztes|sanitäter|rettungswagen|krankenwagen|rettungsdienst|krankenhaus|klinik|krankentransport|abtransport"
      - "ärztliche*|medizinische* hilfe"
      - "holen|holt ~3 von bord"
      - von bord holen|geholt|bringen|gebracht
    lookout:
      - ausschau|ausguck|suchhilfe|absuchen
      - bei|an der suche
      - suchen sie
      - augen offen|auf

  mask:
    - "brennt|brennen [es] nicht"
    - "sinken|sinkt|sinke|treiben|treibt [aber] nicht"
    - "feuer|*brand [ist|wurde] [jetzt] gelöscht|aus"
    - "hilfe|schlepphilfe [ist|wird] nicht [mehr] $nötig"
    - "motor|maschine läuft wieder|noch"
    - "*verletzte*|*verletzt keine|niemand"
    - unverletzt|unverletzte|verletzungsgefahr|sonnenbrand|weinbrand|hildebrand
    - "gehen|geht unter deck|segel|motor"
