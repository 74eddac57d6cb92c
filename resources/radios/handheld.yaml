format: 1
id: handheld
extends: soft-key
rank: 4
name: {en: Handheld, de: Handfunkgerät}
description:
  en: A handheld with DSC and the soft-key menus. It transmits at 5 W or 1 W, so it does not reach as far.
  de: Ein Handfunkgerät mit DSC und den Softkey-Menüs. Es sendet mit 5 W oder 1 W und reicht deshalb weniger weit.

high-watts: 5

# A close-up: the antenna and the foot of the case run off the table.
layout:
  case-colour: "#30343a"
  key-colour: "#4a4f57"
  backlight-colour: "#d5e6ea"
  parts:
    - {is: antenna, at: [308, -90, 50, 140]}
    - {is: case, at: [610, 84, 164, 176]}
    - {is: speaker, at: [676, 106, 78, 40]}
    - {is: case, at: [276, 34, 388, 440]}
    - {is: inset, at: [298, 60, 344, 210]}
    - {is: display, at: [306, 67, 328, 196]}
  keys:
    ptt: {at: [244, 104, 34, 150], label: PTT, style: side}
    distress: {at: [674, 178, 80, 58]}
    soft-1: {at: [310, 276, 74, 28]}
    soft-2: {at: [392, 276, 74, 28]}
    soft-3: {at: [474, 276, 74, 28]}
    soft-4: {at: [556, 276, 74, 28]}
    menu: {at: [302, 312, 62, 34], label: MENU}
    clear: {at: [370, 312, 64, 34], label: CLEAR}
    up: {at: [440, 312, 60, 34]}
    enter: {at: [506, 312, 64, 34], label: ENT}
    16: {at: [576, 312, 62, 34], label: 16/C, style: blue}
    hi-lo: {at: [302, 351, 62, 34], label: H/L}
    left: {at: [370, 351, 64, 34]}
    down: {at: [440, 351, 60, 34]}
    right: {at: [506, 351, 64, 34]}
    power: {at: [576, 351, 62, 34]}
  knobs:
    squelch: {at: [420, 8, 52, 28], label: SQL, upright: true}
    volume: {at: [492, 8, 52, 28], label: VOL, upright: true}
    channel: {at: [564, 3, 62, 33], label: CH, upright: true}
