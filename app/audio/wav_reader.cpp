#include "app/audio/wav_reader.h"

#include "core/content/input_error.h"
#include "core/dsc/modem.h"

#include <fmt/format.h>

#include <algorithm>
#include <cerrno>
#include <cmath>
#include <fstream>
#include <system_error>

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

std::unique_ptr<std::istream> openWav(const std::filesystem::path& path) {
    const std::string name = path.string();
    std::error_code problem;
    const auto status = std::filesystem::status(path, problem);
    if (problem)
        refuseWav(name, "cannot read the file: " + problem.message());
    if (!std::filesystem::is_regular_file(status))
        refuseWav(name, "this is a folder, pipe or device, not a WAV file");
    auto file = std::make_unique<std::ifstream>(path, std::ios::binary);
    if (!*file)
        refuseWav(name, "cannot read the file: " + lastSystemError());
    return file;
}

} // namespace

WavReader::WavReader(const std::filesystem::path& path) : WavReader(openWav(path), path.string()) {}

WavReader::WavReader(std::unique_ptr<std::istream> stream, std::string name)
    : name_(std::move(name)), stream_(std::move(stream)) {
    requireWholeWav(*stream_, name_);
    file_ = openSoundFile(*stream_->rdbuf(), SFM_READ, info_);
    if (!file_)
        refuseWav(name_, fmt::format("the WAV file is damaged or in an unknown encoding ({})",
                                     sf_strerror(nullptr)));
    requireWithinLimits(info_, name_);
    sampleRate_ = info_.samplerate;
}

void WavReader::convertTo(int sampleRate) {
    sampleRate_ = sampleRate;
    resamplers_.clear();
    while (sampleRate != info_.samplerate && std::ssize(resamplers_) < info_.channels)
        resamplers_.emplace_back(info_.samplerate, sampleRate);
}

std::vector<Samples> WavReader::nextBlock() {
    if (ended_)
        return {};
    constexpr sf_count_t blockFrames = 8192;
    const std::size_t channels = info_.channels;
    Samples interleaved(blockFrames * channels);
    const std::size_t frames =
        std::max<sf_count_t>(0, sf_readf_float(file_.get(), interleaved.data(), blockFrames));
    ended_ = frames == 0;
    hadSound_ = hadSound_ || !ended_;
    if (sf_error(file_.get()) != SF_ERR_NO_ERROR)
        refuseWav(name_, fmt::format("the WAV file is damaged ({})", sf_strerror(file_.get())));
    if (!hadSound_)
        refuseWav(name_, "the WAV file holds no sound");

    std::vector<Samples> block(channels, Samples(frames));
    for (std::size_t channel = 0; channel < channels; ++channel) {
        Samples& samples = block[channel];
        for (std::size_t i = 0; i < frames; ++i) {
            const float sample = interleaved[i * channels + channel];
            samples[i] = std::isfinite(sample) ? sample : 0;
        }
        if (!resamplers_.empty())
            samples = ended_ ? resamplers_[channel].finish() : resamplers_[channel].add(samples);
    }
    return block;
}

Recording WavReader::readAll() {
    Recording recording{sampleRate_, std::vector<Samples>(info_.channels)};
    for (Samples& channel : recording.channels)
        channel.reserve(info_.frames * sampleRate_ / info_.samplerate + 2);
    for (auto block = nextBlock(); !block.empty(); block = nextBlock()) {
        for (std::size_t channel = 0; channel < block.size(); ++channel)
            std::ranges::copy(block[channel], std::back_inserter(recording.channels[channel]));
    }
    return recording;
}

} // namespace kanal16::audio
