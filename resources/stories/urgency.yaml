format: 2
id: urgency
# The own ship needs help, and no life is in danger. {ended} tells why the help is no longer needed.
variants:
  - facts: {nature: engine-failure, assistance: tow}
    words:
      situation:
        en: Your engine has overheated and failed, and there is no wind. No one is in danger, but you need a tow.
        de: Deine Maschine ist überhitzt und ausgefallen, und es weht kein Wind. Niemand ist in Gefahr, aber ihr braucht Schlepphilfe.
      ended:
        en: You have cleared the cooling water intake, and the engine is running.
        de: Du hast den Kühlwassereinlass gereinigt, die Maschine läuft wieder.
  - facts: {nature: steering-failure, assistance: tow}
    words:
      situation:
        en: "The wheel spins freely: your steering has failed. The weather is calm and the boat is dry, but you need a tow."
        de: "Das Steuerrad dreht leer durch: Das Ruder ist ausgefallen. Das Wetter ist ruhig und das Boot dicht, aber ihr braucht Schlepphilfe."
      ended:
        en: You have rigged the emergency tiller and can steer again.
        de: Du hast die Notpinne montiert und kannst wieder steuern.
  - facts:
      nature: medical
      assistance: medical-advice
      text: {en: "a crew member is injured, with a scalded arm", de: "ein Crewmitglied ist verletzt, Verbrühung am Arm"}
    words:
      situation:
        en: "A crew member is injured: a kettle has scalded their arm. They are awake and steady, but you want a doctor's advice."
        de: "Ein Crewmitglied ist verletzt: Es hat sich am Kessel den Arm verbrüht. Es ist wach und stabil, aber du möchtest ärztlichen Rat."
      ended: {en: A doctor from another boat has seen to the arm., de: Eine Ärztin von einem anderen Boot hat den Arm versorgt.}
  - facts: {nature: engine-failure, assistance: tow}
    words:
      situation:
        en: Dirty fuel has stopped your engine. The anchor is holding, but you lie close to the shipping and need a tow.
        de: Verschmutzter Diesel hat deine Maschine ausfallen lassen. Der Anker hält, aber ihr liegt dicht an der Berufsschifffahrt und braucht Schlepphilfe.
      ended:
        en: With a new fuel filter, the engine is running again.
        de: Mit einem neuen Kraftstofffilter läuft die Maschine wieder.
