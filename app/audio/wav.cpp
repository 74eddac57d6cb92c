#include "app/audio/wav.h"

#include "app/files/write_file.h"
#include "core/content/input_error.h"

#include <fmt/format.h>

#include <algorithm>
#include <sstream>

#include <QFile>

namespace kanal16::audio {
namespace {

std::string toWavBytes(const Recording& recording, const std::string& name) {
    const std::size_t channels = recording.channels.size();
    SF_INFO info{.samplerate = recording.sampleRate,
                 .channels = static_cast<int>(channels),
                 .format = SF_FORMAT_WAV | SF_FORMAT_PCM_16};
    std::stringbuf bytes;
    SoundFile file = openSoundFile(bytes, SFM_WRITE, info);
    if (!file)
        throw InputError(fmt::format("{}: cannot write this sound ({})", name, sf_strerror(nullptr)));

    Samples interleaved(recording.channels.front().size() * channels);
    for (std::size_t i = 0; i < interleaved.size(); ++i)
        interleaved[i] = std::clamp(recording.channels[i % channels].at(i / channels), -1.0F, 1.0F);
    sf_write_float(file.get(), interleaved.data(), std::ssize(interleaved));
    // Closing completes the header.
    file.reset();
    return bytes.str();
}

} // namespace

Recording readWav(const std::filesystem::path& path) {
    return WavReader(path).readAll();
}

Recording parseWav(std::string_view bytes, const std::string& name) {
    return WavReader(std::make_unique<std::istringstream>(std::string(bytes)), name).readAll();
}

void writeWav(const std::filesystem::path& path, const Recording& recording) {
    writeFile(QFile(path).fileName(), toWavBytes(recording, path.string()));
}

} // namespace kanal16::audio
