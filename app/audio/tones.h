#pragma once

#include "app/audio/recording.h"
#include "core/radio/sound.h"

#include <cstddef>
#include <random>

/// The sounds that a set makes by itself, all at full scale.
namespace kanal16::audio {

inline constexpr int speakerRate = 48'000;

/// Alarms repeat without end, so they are reckoned from the samples since they began.
float alarmSample(radio::Alarm alarm, std::size_t elapsed);

Samples beepSound(radio::Beep beep);

/// The noise of an FM receiver with no signal, as a small loudspeaker gives it.
class Hiss {
public:
    float next();

private:
    std::minstd_rand noise_;
    float smooth_ = 0;
    float smoother_ = 0;
    float rumble_ = 0;
};

} // namespace kanal16::audio
