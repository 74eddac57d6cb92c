# A sketch for practice, not for navigation: the stretches and some channels are made up. The river runs straight between the two corners of open-water.
format: 2
id: neckar
name: {en: The Neckar at Heidelberg, de: Neckar bei Heidelberg}
waters: inland
river: {name: Neckar, from-km: 7, to-km: 41}
open-water: [[49.49, 8.53], [49.37, 8.955]]
stations:
  - {role: inland-traffic, name: Oberwesel Revierzentrale, channel: 22, km: 12, serves: [0, 20]}
  - {role: inland-traffic, name: Oberwesel Revierzentrale, channel: 18, km: 32, serves: [20, 45]}
  - {role: lock, name: Feudenheim Schleuse, channel: 20, km: 6.2, serves: [0, 12]}
  - {role: lock, name: Schwabenheim Schleuse, channel: 78, km: 17.7, serves: [12, 22]}
  - {role: lock, name: Heidelberg Schleuse, channel: 79, km: 25.6, serves: [22, 29]}
  - {role: lock, name: Neckargemünd Schleuse, channel: 81, km: 31.4, serves: [29, 35]}
  - {role: lock, name: Neckarsteinach Schleuse, channel: 82, km: 39.3, serves: [35, 45]}
  - {role: marina, name: Wieblingen Hafen, channel: 71, km: 24}
