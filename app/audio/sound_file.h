#pragma once

#include <sndfile.h>

#include <memory>
#include <streambuf>

namespace kanal16::audio {

using SoundFile = std::unique_ptr<SNDFILE, decltype(&sf_close)>;

/// Lets libsndfile work on a file or on memory alike. The buffer must outlive the result, which is null on
/// failure. `mode` is SFM_READ or SFM_WRITE.
SoundFile openSoundFile(std::streambuf& buffer, int mode, SF_INFO& info);

} // namespace kanal16::audio
