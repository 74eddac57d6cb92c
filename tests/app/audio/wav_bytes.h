#pragma once

#include "app/audio/recording.h"
#include "app/audio/sound_file.h"

#include <sstream>
#include <stdexcept>
#include <string>

namespace kanal16::audio {

/// The recording as a file in any of libsndfile's formats.
inline std::string fileBytes(const Recording& recording, int format) {
    SF_INFO info{.samplerate = recording.sampleRate,
                 .channels = static_cast<int>(recording.channels.size()),
                 .format = format};
    std::stringbuf bytes;
    SoundFile file = openSoundFile(bytes, SFM_WRITE, info);
    if (!file)
        throw std::runtime_error(sf_strerror(nullptr));
    Samples interleaved;
    for (std::size_t i = 0; i < recording.channels[0].size(); ++i) {
        for (const Samples& channel : recording.channels)
            interleaved.push_back(channel[i]);
    }
    sf_write_float(file.get(), interleaved.data(), std::ssize(interleaved));
    file.reset();
    return bytes.str();
}

} // namespace kanal16::audio
