# A sketch for practice, not for navigation. The river runs straight between the two corners of open-water.
format: 1
id: mosel
name: {en: Moselle above Koblenz, de: Mosel oberhalb Koblenz}
waters: inland
river: {name: Mosel, from-km: 6, to-km: 19}
open-water: [[50.345, 7.555], [50.275, 7.455]]
stations:
  - {role: inland-traffic, name: Oberwesel Revierzentrale, channel: 18, at: [50.33, 7.60]}
  - {role: lock, name: Koblenz Schleuse, channel: 20, at: [50.367, 7.583]}
