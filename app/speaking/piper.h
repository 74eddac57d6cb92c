#pragma once

#include "app/audio/recording.h"
#include "app/models/model_store.h"
#include "core/speaking/phrasing.h"

#include <memory>

namespace kanal16 {

/// A loaded Piper voice. Calls from several threads take turns.
class Piper {
public:
    virtual ~Piper() = default;
    virtual int sampleRate() const = 0;
    virtual audio::Samples speak(const Phrase& phrase, double tempo) = 0;
};

/// False in a build without OpenVINO.
bool piperIsBuiltIn();

/// It takes seconds the first time, and less once the compiled network is cached. No `threads` means every
/// core. Throws InputError.
std::unique_ptr<Piper> loadPiper(const ModelStore& store, const SpeechModel& model, int threads);

} // namespace kanal16
