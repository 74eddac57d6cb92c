# A sketch for practice, not for navigation: the stretches and some channels are made up. The river runs straight between the two corners of open-water.
format: 2
id: main
name: {en: The Main at Frankfurt, de: Main bei Frankfurt}
waters: inland
river: {name: Main, from-km: 10, to-km: 44}
open-water: [[50.005, 8.41], [50.135, 8.83]]
stations:
  - {role: inland-traffic, name: Oberwesel Revierzentrale, channel: 18, km: 18, serves: [0, 25]}
  - {role: inland-traffic, name: Oberwesel Revierzentrale, channel: 22, km: 37, serves: [25, 58]}
  - {role: lock, name: Kostheim Schleuse, channel: 20, km: 3.2, serves: [0, 9]}
  - {role: lock, name: Eddersheim Schleuse, channel: 78, km: 15.6, serves: [9, 22]}
  - {role: lock, name: Griesheim Schleuse, channel: 79, km: 28.7, serves: [22, 33]}
  - {role: lock, name: Offenbach Schleuse, channel: 81, km: 38.5, serves: [33, 46]}
  - {role: lock, name: Mühlheim Schleuse, channel: 82, km: 53.2, serves: [46, 58]}
  - {role: marina, name: Höchst Hafen, channel: 74, km: 27}
