#pragma once

#include "app/audio/resampler.h"
#include "app/audio/sound_file.h"

#include <chrono>
#include <filesystem>
#include <istream>

namespace kanal16::audio {

inline constexpr std::chrono::minutes longestRecording{10};

/// Reads a WAV file a block at a time, since the longest would not fit into memory. A file past the limits is
/// refused by its header. Everything here throws InputError with the file's name and the cause.
class WavReader {
public:
    explicit WavReader(const std::filesystem::path& path);
    /// `name` stands for the file in messages.
    WavReader(std::unique_ptr<std::istream> stream, std::string name);

    /// Of the blocks.
    int sampleRate() const { return sampleRate_; }
    /// Before the first block.
    void convertTo(int sampleRate);

    /// Some samples of each channel. No channels at the end.
    std::vector<Samples> nextBlock();
    Recording readAll();

private:
    std::string name_;
    std::unique_ptr<std::istream> stream_;
    SF_INFO info_{};
    SoundFile file_{nullptr, sf_close};
    int sampleRate_ = 0;
    std::vector<Resampler> resamplers_; ///< one a channel, or none
    bool hadSound_ = false;
    bool ended_ = false;
};

} // namespace kanal16::audio
