format: 1
id: gmdss-flow
extends: de-src
name: {en: GMDSS flow table, de: GMDSS-Ablaufschema}
about: {en: A school's one-page table of the GMDSS procedures., de: Das einseitige Ablaufschema einer Schule für die GMDSS-Verfahren.}

procedures:
  silence-other: false
  distress:
    form: |
      MAYDAY x3
      <from3>
      { MAYDAY <id1-with-mmsi> }
      <place> at <time>
      <nature>
      <help>
      [+ <persons>]
      OVER
    right: MAYDAY x3 this is Skua x3 DK2718 211503460 MAYDAY Skua DK2718 211503460 54°12.4'N 007°41.8'E at 0915 UTC fire, need help, over
    wrong:
      time missing: MAYDAY x3 this is Skua x3 DK2718 211503460 MAYDAY Skua DK2718 211503460 54°12.4'N 007°41.8'E fire, need help, over
  distress-ack:
    form: |
      MAYDAY
      (<cas> | <casualty-mmsi>)
      <from3>
      RECEIVED MAYDAY
      OVER
    right: MAYDAY Hanne DB5590 this is Skua x3 DK2718 211503460 received MAYDAY over
    wrong:
      name count: MAYDAY Hanne DB5590 this is Skua DK2718 211503460 received MAYDAY over
  relay-received:
    form: |
      <relay-call>
      FOLLOWING RECEIVED
      <quote>
      OVER
    right: MAYDAY RELAY x3 all stations x3 this is Skua x3 DK2718 following received MAYDAY Hanne DB5590 54°12.4'N 007°41.8'E sinking need help over
    wrong:
      position wrong: MAYDAY RELAY x3 all stations x3 this is Skua x3 DK2718 following received MAYDAY Hanne DB5590 54°21.4'N 007°41.8'E sinking need help over
  relay-observed:
    form: |
      <relay-call>
      FOLLOWING OBSERVED
      <located-report>
      OVER
    right: MAYDAY RELAY x3 all stations x3 this is Skua x3 DK2718 following observed, motor boat on fire in position 54°12.4'N 007°41.8'E over
    wrong:
      phrase missing: MAYDAY RELAY x3 all stations x3 this is Skua x3 DK2718 motor boat on fire in position 54°12.4'N 007°41.8'E over
  false-alert-cancel:
    form: |
      <all> x3
      <from3>
      <place>
      CANCEL MY DISTRESS ALERT OF <when>
      MASTER
      OVER
    right: all stations x3 this is Skua x3 DK2718 211503460 in position 54°12.4'N 007°41.8'E cancel my distress alert of June 14 0915 UTC master Jensen over
    wrong:
      position missing: all stations x3 this is Skua x3 DK2718 211503460 cancel my distress alert of June 14 0915 UTC master over
  urgency-cancel:
    form: |
      PAN PAN x3
      <call3>
      <from3>
      PLEASE CANCEL MY URGENCY MESSAGE OF <quoted-time>
      OVER
    right: PAN PAN x3 all stations x3 this is Skua x3 DK2718 211503460 please cancel my urgency message of 0915 UTC over
    wrong:
      closing missing: PAN PAN x3 all stations x3 this is Skua x3 DK2718 211503460 please cancel my urgency message of 0915 UTC
  safety-cancel:
    form: |
      SECURITE x3
      <call3>
      <from3>
      PLEASE CANCEL MY SAFETY MESSAGE OF <quoted-time>
      OVER
    right: SECURITE x3 all stations x3 this is Skua x3 DK2718 211503460 please cancel my safety message of 0915 UTC over
    wrong:
      signal wrong: PAN PAN x3 all stations x3 this is Skua x3 DK2718 211503460 please cancel my safety message of 0915 UTC over
  routine-coast:
    form: |
      <to> x3
      <routine-from>
      <text>
      OVER
    right: Kiel Radio x3 this is Skua x3 DK2718 what is the forecast over
    wrong:
      addressee count: Kiel Radio this is Skua x3 DK2718 what is the forecast over
