format: 2
id: distress
# The own ship is in distress. {kind} names the DSC nature, and {ended} tells how the danger passed.
variants:
  - facts:
      nature: fire
      assistance: immediate
      text: {en: fire in the galley, de: Feuer in der Pantry}
    words:
      situation:
        en: The cooker has flared up and set the galley alight. The blanket and the extinguisher have not stopped the fire.
        de: Der Kocher hat eine Stichflamme geworfen, die Pantry brennt. Löschdecke und Feuerlöscher haben nicht gereicht.
      kind: {en: fire, de: Feuer}
      ended: {en: "The fire is out, and no one is hurt.", de: "Das Feuer ist gelöscht, niemand ist verletzt."}
  - facts: {nature: flooding, assistance: immediate}
    words:
      situation:
        en: The shaft seal has failed. Water is coming in faster than the pump can shift it, and is over the floorboards.
        de: Die Wellendichtung ist gerissen. Es kommt mehr Wasser herein, als die Pumpe schafft; es steht schon über den Bodenbrettern.
      kind: {en: flooding, de: Wassereinbruch}
      ended: {en: The leak is plugged and the bilge is dry., de: "Das Leck ist dicht, die Bilge ist leer."}
  - facts: {nature: man-overboard, assistance: immediate}
    words:
      situation:
        en: One of your crew has slipped and gone overboard. The water is cold, and you have lost sight of them.
        de: Ein Crewmitglied ist ausgerutscht und über Bord gegangen. Das Wasser ist kalt, und ihr habt es aus den Augen verloren.
      kind: {en: person overboard, de: Person über Bord}
      ended: {en: The missing person has been picked up unhurt., de: Die vermisste Person ist unverletzt geborgen.}
  - facts: {nature: sinking, assistance: immediate}
    words:
      situation:
        en: The hull has split along a seam. The bow is already low, and the boat is sinking.
        de: Der Rumpf ist an einer Naht aufgerissen. Der Bug liegt schon tief, das Boot sinkt.
      kind: {en: sinking, de: Sinken}
      ended:
        en: Rescuers with two strong pumps have saved the boat, and everyone is safe.
        de: Helfer haben das Boot mit zwei starken Pumpen gerettet, alle sind in Sicherheit.
  - facts: {nature: collision, assistance: immediate}
    words:
      situation:
        en: You have been in a collision with a work boat. Your side is stove in, and the boat will not last long.
        de: Ihr seid mit einem Arbeitsboot kollidiert. Die Bordwand ist eingedrückt, lange hält das Boot nicht mehr.
      kind: {en: collision, de: Kollision}
      ended:
        en: The hull is patched, and you are safely in tow.
        de: Der Rumpf ist abgedichtet, und ihr seid sicher im Schlepp.
  - waters: sea
    facts: {nature: listing, assistance: immediate}
    words:
      situation:
        en: A breaking sea has torn the ballast loose. The boat is listing heavily and may capsize with the next one.
        de: Ein Brecher hat den Ballast losgerissen. Das Boot hat schwere Schlagseite und kann mit dem nächsten kentern.
      kind: {en: listing, de: Schlagseite}
      ended:
        en: The ballast is secured, and the boat is upright again.
        de: Der Ballast ist gesichert, das Boot liegt wieder aufrecht.
  - waters: inland
    facts:
      nature: fire
      assistance: immediate
      text: {en: fire in the battery compartment, de: Feuer im Batterieraum}
    words:
      situation:
        en: A battery has caught fire under the saloon floor, and the smoke has driven you all on deck.
        de: Unter dem Salonboden brennt eine Batterie. Der Rauch hat euch alle an Deck getrieben.
      kind: {en: fire, de: Feuer}
      ended: {en: The fire brigade has put the fire out., de: Die Feuerwehr hat den Brand gelöscht.}
