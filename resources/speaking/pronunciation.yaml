# How stations say what a speech engine would get wrong. Keys match in any letter case, with or without accents.
# Between slashes stand espeak-ng's phonemes for that language, a run for each word: `espeak-ng -q -x -v en WORD` shows some.
# Anything else is other words to say instead.
format: 1

en:
  words:
    # The signals are French words. Operators learn them as say-cure-ee-TAY, seelonce feenee and proo-DONCE.
    SECURITE: "/seIkj,U@ri:t'eI/"
    SILENCE MAYDAY: "/si:l'0ns m'eIdeI/"
    SILENCE FINI: "/si:l'0ns fi:n'i:/"
    SILENCE DISTRESS: "/si:l'0ns dIstr'Es/"
    SEELONCE: "/si:l'0ns/"
    FEENEE: "/fi:n'i:/"
    PRUDENCE: "/pru:d'0ns/"
    PAN PAN: "/p'an p'an/"
    MAYDAY: "/m'eIdeI/"
    OVER: "/'oUv3/"

    MMSI: "/'Em 'Em 'Es 'aI/"
    UTC: "/j'u: t'i: s'i:/"
    DSC: "/d'i: 'Es s'i:/"
    VHF: "/v'i: 'eItS 'Ef/"
    GPS: "/dZ'i: p'i: 'Es/"
    AIS: "/'eI 'aI 'Es/"
    ETA: "/'i: t'i: 'eI/"
    MRCC: "/'Em 'A@ s'i: s'i:/"
    RCC: "/'A@ s'i: s'i:/"
    SAR: "/s'A@/"
    SART: "/s'A@t/"
    EPIRB: "/'i:p3:b/"
    ATIS: "/'eItIs/"
    MOB: man overboard
    MV: motor vessel
    SY: sailing yacht

    Juliett: "/dZ'u:li;'Et/"
    Kilo: "/k'i:loU/"
    Lima: "/l'i:m@/"
    Papa: "/p'0p@/"
    Quebec: "/kEb'Ek/"
    X-ray: "/'EksreI/"

    Bremen: "/br'eIm@n/"
    Weser: "/v'eIz3/"
    Oberwesel: "/'oUb3v,eIz@L/"
    Mosel: "/m'oUz@L/"
    Schleimünde: "/Sl'aImUnd@/"
    Schleuse: "/Sl'OIz@/"
    Revierzentrale: "/rEv'i@tsEntr,A:l@/"
    Warnemünde: "/v,A:n@m'Und@/"
    Cuxhaven: "/kUksh'A:f@n/"
    Wilhelmshaven: "/v,IlhElmsh'A:f@n/"
    Bremerhaven: "/br,eIm3h'A:f@n/"
    Fehmarn: "/f'eImA:n/"
    Rügen: "/r'u:g@n/"
    Lyngby: "/l'INbu:/"
    Norderney: "/n,O@d3n'aI/"
    Eisvogel: "/'aIsfoUg@L/"
    Fenja: "/f'Enj@/"
    Libelle: "/lIb'El@/"
    Möwe: "/m'3:v@/"
    Nordlicht: "/n'O@tlIkt/"
    Seehund: "/z'eIhUnt/"
    Solveig: "/s'0lvaI/"
    Sturmvogel: "/St'U@mfoUg@L/"
    Svea: "/sv'eI@/"
    Tölpel: "/t'3:lp@L/"
    Undine: "/Und'i:n@/"
    Wiebke: "/v'i:pk@/"
  # Only straight after a figure.
  units: {"°": degrees, "'": minutes, '"': seconds, N: north, S: south, E: east, W: west, NE: north east, NW: north west,
          SE: south east, SW: south west, nm: nautical miles, kn: knots, kt: knots, kts: knots, km: kilometres, m: metres, min: minutes}
  minus: minus
  call-sign: [call sign, callsign]

de:
  words:
    SECURITE: "/ze:k,y:ri:t'e:/"
    SILENCE MAYDAY: "/zi:l'ONs m'e:de:/"
    SILENCE FINI: "/zi:l'ONs fi:n'i:/"
    SILENCE DISTRESS: "/zi:l'ONs dIstr'Es/"
    PRUDENCE: "/pry:d'ONs/"
    PAN PAN: "/p'A:n p'A:n/"
    MAYDAY: "/m'e:de:/"
    RELAY: "/ri:l'e:/"
    RECEIVED: "/ri:s'i:ft/"
    THIS IS: "/d'Is _!'Is/"
    ALL STATIONS: "/_!'o:l st'e:S@ns/"
    OVER: "/_!'o:v3/"
    OUT: "/_!'aUt/"

    MMSI: "/_!'Em _!'Em _!'Es _!'i:/"
    UTC: "/_!'u: t'e: ts'e:/"
    DSC: "/d'e: _!'Es ts'e:/"
    UKW: "/_!'u: k'A: v'e:/"
    GPS: "/g'e: p'e: _!'Es/"
    AIS: "/_!'A: _!'i: _!'Es/"
    ATIS: "/_!'A:tIs/"
    EPIRB: "/_!'e:pIrp/"
    MOB: Mensch über Bord
    km: Kilometer

    Charlie: "/tS'A:li:/"
    Echo: "/_!'Eko:/"
    Foxtrot: "/f'OkstrOt/"
    Hotel: "/ho:t'El/"
    Juliett: "/dZ'u:li:;'Et/"
    Mike: "/m'aIk/"
    Papa: "/pap'A:/"
    Quebec: "/ke:b'Ek/"
    Sierra: "/si:;'ErA:/"
    Tango: "/t'aNgo:/"
    Uniform: "/j'u:ni:fOrm/"
    Whiskey: "/v'Iski:/"
    X-ray: "/_!'Eksre:/"
    Yankee: "/j'ENki:/"
    Zulu: "/z'u:lu:/"

    Rescue: "/r'Eskju:/"
    Radio: "/r'A:di:o:/"
    Traffic: "/tr'EfIk/"
    Segelyacht: "/z'e:g@lj,axt/"
    Motoryacht: "/m'o:to:rj,axt/"
    Crewmitglied: "/kr'u:mItgl,i:t/"
    Crew: "/kr'u:/"
    Container: "/kOnt'e:n3/"
  units: {"°": Grad, "'": Minuten, '"': Sekunden, N: Nord, S: Süd, E: Ost, O: Ost, W: West, NO: Nordost, NW: Nordwest,
          SO: Südost, SW: Südwest, sm: Seemeilen, kn: Knoten, km: Kilometer, m: Meter, min: Minuten}
  minus: minus
  call-sign: [Rufzeichen]

# Short words that the forms write in capitals. Other short runs of capitals after a name are call signs, and are spelled.
capitals: [ALL, ALLE, AUF, END, ENDE, FINI, GEHE, HIER, ICH, IST, OUT, OVER, PAN, THE, THIS, WITH, ZUM, SAY, YOUR, AND, NOT, FOR, STOP, WAIT, YES]
