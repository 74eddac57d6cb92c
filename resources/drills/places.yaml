# Where the positions of the drills lie. For practice, not for navigation.
format: 1

# Boxes of open water, in degrees; north and east are positive.
seas:
  - {name: German Bight, lat: [54.25, 54.9], lon: [6.5, 7.6]}
  - {name: Kiel Bight, lat: [54.55, 54.68], lon: [10.2, 10.8]}
  - {name: Arkona Basin, lat: [54.8, 55.15], lon: [13.0, 14.2]}
  - {name: Skagerrak, lat: [57.6, 57.95], lon: [8.4, 9.4]}
  - {name: Central North Sea, lat: [54.5, 56.5], lon: [1.0, 5.0]}
  - {name: English Channel, lat: [50.0, 50.35], lon: [-3.2, -0.5]}
  - {name: Celtic Sea, lat: [50.3, 51.2], lon: [-8.5, -6.0]}
  - {name: Bay of Biscay, lat: [44.3, 46.5], lon: [-7.0, -3.0]}
  - {name: Ligurian Sea, lat: [43.2, 43.7], lon: [8.2, 9.2]}
  - {name: Adriatic, lat: [43.9, 44.3], lon: [13.4, 14.2]}
  - {name: North of La Palma, lat: [29.2, 31.0], lon: [-19.5, -17.0]}
  - {name: Off Brazil, lat: [-26.0, -24.5], lon: [-44.0, -42.0]}
  - {name: Tasman Sea, lat: [-37.0, -34.0], lon: [153.0, 158.0]}

# Each name must be a waterway of lexicon/places.yaml.
rivers:
  - {name: Rhein, km: [340, 855]}
  - {name: Mosel, km: [3, 200]}
  - {name: Main, km: [4, 380]}
  - {name: Neckar, km: [5, 198]}
  - {name: Donau, km: [2232, 2410]}
  - {name: Elbe, km: [5, 580]}
  - {name: Weser, km: [205, 355]}
  - {name: Saar, km: [3, 85]}
  - {name: Mittellandkanal, km: [3, 320]}
  - {name: Dortmund-Ems-Kanal, km: [3, 220]}

# `open` is the sector, clockwise, in which there is water for seven miles from the mark.
marks:
  - {name: {en: Kiel lighthouse, de: Leuchtturm Kiel}, open: [330, 70]}
  - {name: {en: Helgoland lighthouse, de: Leuchtturm Helgoland}, open: [190, 310]}
  - {name: {en: Cape Arkona, de: Kap Arkona}, open: [320, 100]}
  - {name: Portland Bill, open: [100, 280]}
  - {name: Start Point, open: [60, 220]}
  - {name: {en: Skagen lighthouse, de: Leuchtturm Skagen}, open: [70, 170]}
