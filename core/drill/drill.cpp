#include "core/drill/drill.h"

namespace kanal16::drill {

std::string titleOf(Drill drill, const Phrasebook& phrases, Language language) {
    return phrases.say("drill.title." + std::string(nameOf(drill)), language);
}

std::string summaryOf(Drill drill, const Phrasebook& phrases, Language language) {
    return phrases.say("drill.summary." + std::string(nameOf(drill)), language);
}

} // namespace kanal16::drill
