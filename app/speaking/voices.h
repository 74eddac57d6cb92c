#pragma once

#include "app/speaking/piper.h"
#include "core/speaking/casting.h"

#include <mutex>

namespace kanal16 {

/// "espeak", "espeak+f3", or a Piper voice of the catalogue. Throws InputError.
Voice voiceNamed(std::string_view name);

/// Turns words into clean sound. Every call blocks, may come from any thread, and throws InputError when a
/// voice is missing or damaged.
class Voices {
public:
    /// No `threads` means every core.
    explicit Voices(ModelStore store = ModelStore(), int threads = 0);

    /// The installed Piper voices that are quick enough to be stations.
    std::vector<std::string> stationModels(Language language) const;

    /// A Piper voice is otherwise loaded by its first phrase.
    void load(const std::string& model);
    /// Whether it would speak without loading first.
    bool isReady(const Voice& voice) const;

    const Phrasing& phrasing() const { return phrasing_; }

    /// With the pause after it.
    audio::Samples say(const Phrase& phrase, const Voice& voice, Language language, int sampleRate);
    audio::Samples say(std::string_view text, const Voice& voice, Language language, Pace pace,
                       int sampleRate);

private:
    Piper& piper(const std::string& model);

    ModelStore store_;
    int threads_;
    Phrasing phrasing_;
    std::mutex loading_;
    mutable std::mutex listing_;
    std::map<std::string, std::unique_ptr<Piper>> pipers_;
};

} // namespace kanal16
