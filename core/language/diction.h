#pragma once

#include "core/content/localised.h"
#include "core/maritime/channel.h"
#include "core/maritime/clock.h"
#include "core/maritime/identity.h"
#include "core/maritime/position.h"
#include "core/maritime/trouble.h"

namespace kanal16 {

enum class Manner {
    Written, ///< DK4417, 54°10.5'N
    Spoken,  ///< Delta Kilo four four one seven, five four degrees …
};

/// Turns values into words, with the sentences of messages/diction.yaml.
class Diction {
public:
    Diction(const Phrasebook& phrases, Language language, Manner manner)
        : phrases_(&phrases), language_(language), manner_(manner) {}

    Language language() const { return language_; }
    std::string phrase(std::string_view key, const Blanks& blanks = {}) const;

    /// Figures, capitals and a decimal point, one by one when spoken.
    std::string characters(std::string_view text) const;
    std::string position(const Position& position) const;
    std::string date(MonthDay date) const;
    std::string persons(int count) const;
    std::string nature(Nature nature) const;
    std::string help(Assistance help) const;

private:
    std::string number(double value) const;
    std::string coordinate(DegreesMinutes coordinate, int degreeDigits) const;

    const Phrasebook* phrases_;
    Language language_;
    Manner manner_;
};

/// How long these words take at the pace of a careful radio operator.
Millis speakingTime(std::string_view text);

} // namespace kanal16
