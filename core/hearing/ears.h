#pragma once

#include "core/procedure/rule_book.h"
#include "core/procedure/transcript.h"

#include <memory>
#include <span>

namespace kanal16 {

/// The recogniser takes mono samples from -1 to 1 at this rate.
inline constexpr int hearingRate = 16'000;

/// What a listener may know beforehand. It takes the names from the facts, and never a number.
struct Foreknowledge {
    Language language = Language::English;
    Facts facts;
};

/// One transmission, recognised as it comes. Both calls may take seconds, so they belong on a worker thread.
class Listening {
public:
    virtual ~Listening() = default;
    virtual void add(std::span<const float> samples) = 0;
    virtual Transcript finish() = 0;
};

/// A loaded recogniser. It listens to one transmission at a time.
class Ears {
public:
    virtual ~Ears() = default;
    virtual std::unique_ptr<Listening> listen(const Foreknowledge& known) = 0;
};

} // namespace kanal16
