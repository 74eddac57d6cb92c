#pragma once

#include "app/audio/recording.h"

#include <chrono>
#include <filesystem>
#include <string>
#include <string_view>

/// Every function here throws InputError with the file's name and the cause.
namespace kanal16::audio {

inline constexpr std::chrono::minutes longestRecording{10};

Recording readWav(const std::filesystem::path& path);

/// `name` stands for the file in messages.
Recording parseWav(std::string_view bytes, const std::string& name);

/// With 16 bits a sample.
void writeWav(const std::filesystem::path& path, const Recording& recording);

} // namespace kanal16::audio
