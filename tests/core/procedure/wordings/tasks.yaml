# What each task of the wordings asks for. `model` is its model answer, which gives the particulars.
fire: {say: distress, nature: fire, assistance: immediate}
flooding: {say: distress, nature: flooding, assistance: immediate}
sinking: {say: distress, nature: sinking, assistance: immediate}
collision: {say: distress, nature: collision, assistance: immediate}
grounding: {say: distress, nature: grounding, assistance: immediate}
listing: {say: distress, nature: listing, assistance: immediate}
overboard: {say: distress, nature: man-overboard, assistance: immediate}
abandoning: {say: distress, nature: abandoning, assistance: immediate}
engine: {say: urgency, nature: engine-failure, assistance: tow}
steering: {say: urgency, nature: steering-failure, assistance: tow}
medical: {say: urgency, nature: medical, assistance: medical-advice}
seen-fire: {say: relay-observed, nature: fire, content: [[craft]]}
seen-sinking: {say: relay-observed, nature: sinking, content: [[craft]]}
seen-capsize: {say: relay-observed, nature: listing, content: [[craft]]}
container: {say: safety, content: [[container]]}
timber: {say: safety, content: [[timber]]}
buoy: {say: safety, content: [[buoy]], model: {en: a red buoy is off station, de: eine rote Tonne ist vertrieben}}
pontoon: {say: safety, content: [[pontoon]]}
hawser: {say: safety, content: [[hawser]]}
net: {say: safety, content: [[net]]}
drums: {say: safety, content: [[drums]]}
berth: {say: routine-coast, content: [[berth]], model: {en: request a berth for one night, de: erbitte einen Liegeplatz für eine Nacht}}
weather: {say: routine-coast, content: [[weather]]}
link-call: {say: routine-coast, content: [[link-call]]}
passage: {say: routine-coast, content: [[passage]], model: {en: we are bound for our home port, de: wir sind unterwegs zum Heimathafen}}
radio-check: {say: routine-coast, content: [[radio-check]]}
anchorage: {say: routine-coast, content: [[anchorage]], model: {en: where will you anchor tonight, de: wo ankert ihr heute Abend}}
arrival: {say: routine-coast, content: [[arrival]]}
lock: {say: routine-coast, content: [[locking]], model: {en: we are going upstream and request locking, de: wir fahren zu Berg und möchten schleusen}}
water-level: {say: routine-coast, content: [[water-level]]}
closures: {say: routine-coast, content: [[closures]]}
overtake: {say: routine-coast, content: [[overtaking]], model: {en: may we overtake on your port side, de: dürfen wir an Backbord überholen}}
coming: {say: routine-coast, content: [[coming]], model: {en: we are proceeding to you and will arrive in 20 minutes, de: wir kommen zu Ihnen und sind in 20 Minuten da}}
search: {say: routine-coast, content: [[search]], model: {en: please search the water to the east of us, de: bitte suchen Sie östlich von uns}}
pump: {say: routine-coast, content: [[pump]]}
liferaft: {say: routine-coast, content: [[liferaft]]}
