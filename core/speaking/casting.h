#pragma once

#include "core/content/localised.h"

#include <map>
#include <vector>

namespace kanal16 {

inline constexpr std::string_view builtInEngine = "espeak";

struct Voice {
    std::string engine{builtInEngine}; ///< or the name of a Piper model
    std::string variant;               ///< one of espeak-ng's, such as "f3"
    double pitch = 1;                  ///< above 1 for a smaller throat
    double tempo = 1;

    bool isBuiltIn() const { return engine == builtInEngine; }
    bool operator==(const Voice&) const = default;
};

/// Gives each station of an exercise a voice. A station keeps its own, and has the same one in other
/// exercises unless a station before it sounds too much alike. No two share one until all are taken.
class VoiceCasting {
public:
    /// `models` are the natural voices for the language that is spoken. With none, espeak-ng speaks.
    explicit VoiceCasting(const std::vector<std::string>& models = {});

    const Voice& voiceOf(const std::string& station);
    /// For the examiner and for drills. No station has it.
    const Voice& narrator() const { return voices_.front(); }

private:
    std::vector<Voice> voices_;
    std::map<std::string, std::size_t> given_;
};

} // namespace kanal16
