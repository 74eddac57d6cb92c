#include "core/study/slip_title.h"

#include "core/content/text.h"

namespace kanal16::study {

std::string titleOf(const Slip& slip, const Phrasebook& phrases, Language language) {
    const auto pieces = split(slip.id, '/');
    if (pieces.size() != 2)
        return slip.message;
    const std::string what(pieces[0]);
    const std::string how(pieces[1]);
    if (what == "handling")
        return phrases.say(phrases.has("slip.rule." + how) ? "slip.rule." + how : "slip.rule", language);
    return phrases.has("slip.part." + what) && phrases.has("slip." + how)
               ? phrases.say("slip." + how, language, {{"part", phrases.say("slip.part." + what, language)}})
               : slip.message;
}

} // namespace kanal16::study
