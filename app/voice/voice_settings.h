#pragma once

#include "app/hearing/load_ears.h"
#include "core/speaking/phrasing.h"

#include <QByteArray>

namespace kanal16 {

/// The [voice] group of settings.ini. A missing or unreadable value is its default. Whether the microphone
/// was on is not among them: it never opens unasked.
struct VoiceSettings {
    std::string recogniser = usualEars;
    QByteArray microphone; ///< empty for the system's default
    bool microphoneChecked = false;
    int radioEffect = 100; ///< in per cent
    Pace pace = Pace::Normal;

    /// From 0 for clean to 1.
    double radioShare() const { return radioEffect / 100.0; }

    static VoiceSettings load();
    /// Throws WriteError.
    void save() const;
    bool operator==(const VoiceSettings&) const = default;
};

} // namespace kanal16
