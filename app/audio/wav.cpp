#include "app/audio/wav.h"

#include "app/audio/sound_file.h"
#include "app/files/write_file.h"
#include "core/content/input_error.h"
#include "core/dsc/modem.h"

#include <fmt/format.h>

#include <algorithm>
#include <cerrno>
#include <cmath>
#include <fstream>
#include <sstream>
#include <system_error>

#include <QFile>

namespace kanal16::audio {
namespace {

constexpr int highestSampleRate = 384'000;
constexpr int mostChannels = 16;

[[noreturn]] void refuseWav(const std::string& name, const std::string& cause) {
    throw InputError(name + ": " + cause);
}

std::string lastSystemError() {
    return std::generic_category().message(errno);
}

std::string takeBytes(std::istream& stream, std::size_t count) {
    std::string bytes(count, '\0');
    stream.read(bytes.data(), static_cast<std::streamsize>(count));
    bytes.resize(stream.gcount());
    return bytes;
}

std::int64_t chunkSizeOf(std::string bytes, bool bigEndian) {
    if (!bigEndian)
        std::reverse(bytes.begin(), bytes.end());
    std::int64_t size = 0;
    for (const char byte : bytes)
        size = size << 8 | static_cast<unsigned char>(byte);
    return size;
}

/// Recorders that write to a pipe cannot know the length, and put about 2 or 4 GiB in its place.
bool isOpenEnded(std::int64_t chunkSize) {
    return chunkSize >= 0x7FFF'0000;
}

/// libsndfile reads many other formats, and takes a file that is cut off for a short one.
void requireWholeWav(std::istream& stream, const std::string& name) {
    const std::int64_t fileSize = stream.seekg(0, std::ios::end).tellg();
    const std::string header = takeBytes(stream.seekg(0), 12);
    if (header.empty())
        refuseWav(name, "the file is empty");
    const bool bigEndian = header.starts_with("RIFX");
    const bool riff = bigEndian || header.starts_with("RIFF") || header.starts_with("RF64");
    if (!riff || (header.size() == 12 && !header.ends_with("WAVE")))
        refuseWav(name, "this is not a WAV file");

    for (std::string chunk = takeBytes(stream, 8); chunk.size() == 8; chunk = takeBytes(stream, 8)) {
        const std::int64_t size = chunkSizeOf(chunk.substr(4), bigEndian);
        if (chunk.starts_with("data")) {
            const std::int64_t present = fileSize - stream.tellg();
            if (size > present && !isOpenEnded(size))
                refuseWav(name, fmt::format("the file is truncated: it holds {} of its {} bytes of sound",
                                            present, size));
            stream.seekg(0);
            return;
        }
        stream.seekg(size + size % 2, std::ios::cur);
    }
    refuseWav(name, "the file is truncated: it ends before the sound begins");
}

void requireWithinLimits(const SF_INFO& info, const std::string& name) {
    if (info.samplerate < dsc::lowestSampleRate || info.samplerate > highestSampleRate)
        refuseWav(name, fmt::format("its sample rate is {} Hz, and only {} to {} Hz can be read",
                                    info.samplerate, dsc::lowestSampleRate, highestSampleRate));
    if (info.channels > mostChannels)
        refuseWav(name, fmt::format("it has {} channels, and the limit is {}", info.channels, mostChannels));
    if (info.frames > std::chrono::seconds(longestRecording).count() * info.samplerate) {
        const sf_count_t seconds = (info.frames - 1) / info.samplerate + 1;
        refuseWav(name,
                  fmt::format("the recording is too long: it lasts {} min {} s, and the limit is {} minutes",
                              seconds / 60, seconds % 60, longestRecording.count()));
    }
}

Recording readSamples(SNDFILE* file, const SF_INFO& info) {
    constexpr sf_count_t blockFrames = 4096;
    Recording recording{info.samplerate, std::vector<Samples>(info.channels)};
    Samples block(blockFrames * info.channels);
    while (const sf_count_t frames =
               std::max<sf_count_t>(0, sf_readf_float(file, block.data(), blockFrames))) {
        for (sf_count_t i = 0; i < frames * info.channels; ++i)
            recording.channels[i % info.channels].push_back(std::isfinite(block[i]) ? block[i] : 0);
    }
    return recording;
}

Recording readWavStream(std::istream& stream, const std::string& name) {
    requireWholeWav(stream, name);
    SF_INFO info{};
    const SoundFile file = openSoundFile(*stream.rdbuf(), SFM_READ, info);
    if (!file)
        refuseWav(name, fmt::format("the WAV file is damaged or in an unknown encoding ({})",
                                    sf_strerror(nullptr)));
    requireWithinLimits(info, name);
    Recording recording = readSamples(file.get(), info);
    if (sf_error(file.get()) != SF_ERR_NO_ERROR)
        refuseWav(name, fmt::format("the WAV file is damaged ({})", sf_strerror(file.get())));
    if (recording.channels.front().empty())
        refuseWav(name, "the WAV file holds no sound");
    return recording;
}

std::string toWavBytes(const Recording& recording, const std::string& name) {
    const std::size_t channels = recording.channels.size();
    SF_INFO info{.samplerate = recording.sampleRate,
                 .channels = static_cast<int>(channels),
                 .format = SF_FORMAT_WAV | SF_FORMAT_PCM_16};
    std::stringbuf bytes;
    SoundFile file = openSoundFile(bytes, SFM_WRITE, info);
    if (!file)
        refuseWav(name, fmt::format("cannot write this sound ({})", sf_strerror(nullptr)));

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
    const std::string name = path.string();
    std::error_code problem;
    const auto status = std::filesystem::status(path, problem);
    if (problem)
        refuseWav(name, "cannot read the file: " + problem.message());
    if (!std::filesystem::is_regular_file(status))
        refuseWav(name, "this is a folder, pipe or device, not a WAV file");
    std::ifstream file(path, std::ios::binary);
    if (!file)
        refuseWav(name, "cannot read the file: " + lastSystemError());
    return readWavStream(file, name);
}

Recording parseWav(std::string_view bytes, const std::string& name) {
    std::istringstream stream{std::string(bytes)};
    return readWavStream(stream, name);
}

void writeWav(const std::filesystem::path& path, const Recording& recording) {
    writeFile(QFile(path).fileName(), toWavBytes(recording, path.string()));
}

} // namespace kanal16::audio
