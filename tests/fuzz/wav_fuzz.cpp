#include "app/audio/wav.h"
#include "core/content/input_error.h"

#include <cmath>
#include <cstdint>
#include <cstdlib>
#include <string_view>

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace kanal16;
    try {
        const audio::Recording recording =
            audio::parseWav({reinterpret_cast<const char*>(data), size}, "fuzz.wav");
        const std::size_t length = recording.mono().size();
        if (length == 0 || std::chrono::duration<double>(recording.seconds()) > audio::longestRecording)
            std::abort();
        for (const audio::Samples& channel : recording.channels) {
            if (channel.size() != length || !std::isfinite(channel.back()))
                std::abort();
        }
    } catch (const InputError& refusal) {
        if (!std::string_view(refusal.what()).starts_with("fuzz.wav: "))
            std::abort();
    }
    return 0;
}
