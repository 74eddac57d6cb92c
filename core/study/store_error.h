#pragma once

#include "core/content/localised.h"

#include <stdexcept>

namespace kanal16::study {

enum class Trouble {
    Newer,
    Damaged,
    Foreign,
    ReadOnly,
    DiskFull,
    Busy,
    Unreachable,
    Missing,
    InUse,
    NameTaken,
    NoSuchLearner
};
constexpr auto namesOf(Trouble) {
    return std::to_array<std::string_view>({"newer", "damaged", "foreign", "read-only", "disk-full", "busy",
                                            "unreachable", "missing", "in-use", "name-taken",
                                            "no-such-learner"});
}

/// The store could not do what was asked, and has changed nothing.
class StoreError : public std::runtime_error {
public:
    /// `culprit` is the file, or the learner's name. `detail` is the system's own wording.
    StoreError(Trouble trouble, const std::string& culprit, const std::string& detail = {})
        : std::runtime_error(culprit + ": " + std::string(nameOf(trouble)) + " " + detail),
          trouble_(trouble), blanks_{{"culprit", culprit}, {"detail", detail}} {}

    Trouble trouble() const { return trouble_; }
    /// For the user: what is wrong, and what to do about it.
    std::string explain(const Phrasebook& phrases, Language language) const {
        return phrases.say("store." + std::string(nameOf(trouble_)), language, blanks_);
    }

private:
    Trouble trouble_;
    Blanks blanks_;
};

} // namespace kanal16::study
