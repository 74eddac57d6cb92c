# The made-up boats from which each exercise draws its own. A seed picks by place in a list, so the lists must stay as they are.
format: 1
names: [Albatros, Anna Lena, Aurora, Avocet, Blue Heron, Calypso, Dunlin, Eisvogel, Fenja, Fulmar, Gannet, Greta, Halcyon, Jonathan,
        Kittiwake, Kormoran, Libelle, Marlin, Merle, Mistral, Nordlicht, Odin, Pinta, Puffin, Sanderling, Seehund, Solveig, Sturmvogel,
        Svea, Tölpel, Undine, Vagabund, Wanderer, Wiebke, Zephyr]
types:
  en: [sailing yacht, motor yacht]
  de: [Segelyacht, Motoryacht, Motorboot]
british-names: [Arabella, Bluebell, Capella, Curlew, Daisy, Dolphin, Firefly, Guillemot, Harrier, Heather, Juniper, Kestrel, Lapwing, Merlin,
                Morwenna, Osprey, Pegasus, Plover, Razorbill, Rowan, Samphire, Shearwater, Skylark, Tamarisk, Wagtail, Whimbrel]
