#pragma once

#include "core/language/token.h"
#include "core/maritime/clock.h"

namespace kanal16 {

/// A run of words, and when they were spoken, counted from the start of the recording.
struct Stretch {
    Span span;
    Millis start{};
    Millis end{};

    bool operator==(const Stretch&) const = default;
};

/// Words that the sound would also have allowed in place of one that was heard.
struct Rival {
    Span span;
    std::string words;
    float cost = 0; ///< how much less likely they are, as a logarithm

    bool operator==(const Rival&) const = default;
};

/// What the recogniser made of one transmission. It is all that grading and a replay need.
struct Transcript {
    std::string text;
    std::vector<Span> unclear;      ///< words that the sound did not settle
    std::vector<Stretch> stretches; ///< in order
    std::vector<Rival> rivals;      ///< until they are weighed; never stored
    std::vector<Span>
        shaky;          ///< words that are unclear if they turn out to be at fault; weighed with the rivals
    bool noisy = false; ///< then every word is weighed as a shaky one

    bool operator==(const Transcript&) const = default;
};

/// For where no grader weighs them.
inline Transcript withShakyWordsUnclear(Transcript heard) {
    heard.unclear.insert(heard.unclear.end(), heard.shaky.begin(), heard.shaky.end());
    heard.shaky.clear();
    return heard;
}

} // namespace kanal16
