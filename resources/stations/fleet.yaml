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
# A class of more than about 60 takes two-word names as well.
first-words: [Silver, Golden, Lucky, Merry, Swift, Gentle, Royal, Happy, Noble, Crimson, Bonny, Dapper, Jolly, Nimble, Velvet, Amber]
second-words: [Otter, Badger, Falcon, Walrus, Penguin, Mermaid, Pilgrim, Unicorn, Dragon, Lobster, Tiger, Raven, Sparrow, Gazelle, Panther, Beaver]
