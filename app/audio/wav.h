#pragma once

#include "app/audio/wav_reader.h"

#include <filesystem>
#include <string>
#include <string_view>

/// Every function here throws InputError with the file's name and the cause.
namespace kanal16::audio {

/// All at once, at the file's own rate. A user's file goes through WavReader.
Recording readWav(const std::filesystem::path& path);

/// `name` stands for the file in messages.
Recording parseWav(std::string_view bytes, const std::string& name);

/// With 16 bits a sample.
void writeWav(const std::filesystem::path& path, const Recording& recording);

} // namespace kanal16::audio
