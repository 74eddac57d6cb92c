#include "app/voice/recordings.h"

#include "app/audio/resampler.h"
#include "app/audio/wav.h"
#include "app/files/write_error.h"
#include "core/hearing/ears.h"

#include <QDir>

#include <algorithm>
#include <cmath>

namespace kanal16 {

void Recordings::keep(int take, audio::Samples sound) {
    constexpr std::size_t most = std::size_t{20} * 60 * hearingRate;
    takes_[take] = std::move(sound);
    std::size_t held = 0;
    for (const auto& one : takes_)
        held += one.second.size();
    for (; held > most && takes_.size() > 1; takes_.erase(takes_.begin()))
        held -= takes_.begin()->second.size();
}

audio::Samples Recordings::excerpt(int take, Millis from, Millis to, int sampleRate) const {
    const auto found = takes_.find(take);
    if (found == takes_.end())
        return {};
    constexpr Millis spare{200};
    const audio::Samples& sound = found->second;
    const auto at = [&](Millis time, Millis shift) {
        const Millis whole(std::ssize(sound) * 1000 / hearingRate);
        return sound.begin() +
               std::clamp(std::clamp(time, Millis{}, whole) + shift, Millis{}, whole).count() * hearingRate /
                   1000;
    };
    const auto first = at(from, -spare);
    audio::Samples part = audio::resampled({first, std::max(first, at(to, spare))}, hearingRate, sampleRate);
    float peak = 0.05F;
    for (const float sample : sound)
        peak = std::max(peak, std::abs(sample));
    for (float& sample : part)
        sample *= 0.8F / peak;
    return part;
}

QStringList Recordings::save(const QString& folder, const QString& stem) const {
    QStringList paths;
    int number = 0;
    for (const auto& [take, sound] : takes_) {
        QString path;
        do {
            path = QDir(folder).filePath(stem + QStringLiteral("-%1.wav").arg(++number));
        } while (QFileInfo::exists(path));
        try {
            audio::writeWav(QFileInfo(path).filesystemFilePath(), {hearingRate, {sound}});
        } catch (const WriteError& error) {
            throw InputError(tr("%1 could not be written: %2. The recordings are still here, so you can "
                                "choose another folder.")
                                 .arg(QDir::toNativeSeparators(path), error.reason())
                                 .toStdString());
        }
        paths << path;
    }
    return paths;
}

} // namespace kanal16
