# A sketch for practice, not for navigation. Apart from Bremen Rescue's, the MMSIs are made up, and so are some channels.
format: 2
also-for-format-1: true
id: german-bight
name: {en: German Bight, de: Deutsche Bucht}
waters: sea
open-water: [[54.0, 7.75], [54.055, 7.90]]
landmarks:
  Helgoland lighthouse: [54.1818, 7.8823]
stations:
  - {role: rescue, name: Bremen Rescue, mmsi: 002111240, channel: 10, at: [53.79, 7.90]}
  - {role: coast-radio, name: Elbe-Weser Radio, mmsi: 002119924, channel: 24, at: [53.785, 7.94]}
  - {role: traffic, name: German Bight Traffic, mmsi: 002119980, channel: 80, at: [54.18, 7.88]}
  - {role: marina, name: Helgoland Port, channel: 67, at: [54.172, 7.895]}
places:
  - {is: shoal, name: Harle Riff, at: [53.808, 7.83]}
  - {is: shoal, name: Nordergründe, at: [53.86, 8.12]}
  - {is: fairway, name: Elbe Approach, at: [53.985, 7.96]}
  - {is: harbour, name: Helgoland, at: [54.158, 7.91]}
  - {is: offshore, name: Weiße Bank, at: [54.62, 6.60]}
land:
  - [[54.190, 7.868], [54.188, 7.887], [54.180, 7.893], [54.170, 7.900], [54.172, 7.886], [54.182, 7.875]]
  - [[54.190, 7.905], [54.188, 7.920], [54.181, 7.918], [54.182, 7.904]]
  - [[53.795, 7.85], [53.795, 7.92], [53.782, 7.98], [53.775, 7.95], [53.782, 7.87]]
  - [[53.778, 7.67], [53.785, 7.75], [53.775, 7.82], [53.762, 7.78], [53.755, 7.68]]
  - [[53.755, 7.47], [53.762, 7.55], [53.752, 7.63], [53.738, 7.60], [53.725, 7.49]]
  - [[53.68, 6.9], [53.685, 7.45], [53.71, 7.80], [53.715, 8.02], [53.63, 8.10], [53.52, 8.16], [53.60, 8.30], [53.55, 8.53], [53.72, 8.50], [53.89, 8.68], [53.83, 9.0], [53.3, 9.0], [53.3, 6.9]]
