# The made-up boats from which each exercise draws its own.
format: 1
names: [Albatros, Anna Lena, Aurora, Avocet, Blue Heron, Calypso, Dunlin, Eisvogel, Fenja, Fulmar, Gannet, Greta, Halcyon, Jonathan,
        Kittiwake, Kormoran, Libelle, Marlin, Merle, Mistral, Nordlicht, Odin, Pinta, Puffin, Sanderling, Seehund, Solveig, Sturmvogel,
        Svea, Tölpel, Undine, Vagabund, Wanderer, Wiebke, Zephyr]
types:
  en: [sailing yacht, motor yacht]
  de: [Segelyacht, Motoryacht, Motorboot]
