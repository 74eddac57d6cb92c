#pragma once

#include "app/speaking/voices.h"
#include "core/maritime/chance.h"

#include <filesystem>

namespace kanal16::evaluation {

struct Speaker {
    Voice voice;
    std::string person; ///< whose recorded digits stand in for the voice's; empty for none

    std::string name() const;
};

/// Those who say the trial calls, at the recogniser's rate.
class Speakers {
public:
    /// `digits` is a folder of recordings named DIGIT_PERSON_TAKE.wav, or empty. Throws InputError.
    Speakers(Language language, const std::filesystem::path& digits, int threads = 0);

    /// With recorded digits, every second one uses them.
    Speaker draw(Chance& chance) const;
    audio::Samples say(std::string_view text, const Speaker& speaker, Chance& chance);

private:
    using Takes = std::array<std::vector<audio::Samples>, 10>;

    void readDigits(const std::filesystem::path& folder);
    const audio::Samples& synthesised(Phrase phrase, const Voice& voice);

    Language language_;
    Voices voices_;
    std::vector<Voice> cast_;
    std::map<std::string, Takes> people_;
    std::map<std::string, audio::Samples> said_; ///< calls share most of their phrases
};

/// Adds the noise of a room, so many decibels below the speech.
void addNoise(audio::Samples& sound, double decibelsBelow, Seed seed);

} // namespace kanal16::evaluation
