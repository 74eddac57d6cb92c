#pragma once

#include "app/audio/recording.h"
#include "core/maritime/clock.h"

#include <QCoreApplication>

#include <map>

namespace kanal16 {

/// What the learner said in one exercise. It is held in memory, and reaches a disk only through save().
class Recordings {
    Q_DECLARE_TR_FUNCTIONS(Recordings)

public:
    /// `take` is as in Clip. Past twenty minutes in all, the oldest make room.
    void keep(int take, audio::Samples sound);
    bool has(int take) const { return takes_.contains(take); }
    bool empty() const { return takes_.empty(); }

    /// With a little to spare at both ends, and brought to a loudness that can be heard. Empty when there is
    /// none.
    audio::Samples excerpt(int take, Millis from, Millis to, int sampleRate) const;

    /// A WAV file for each, named `stem`-1.wav and so on; no file is overwritten. Returns the paths. Throws
    /// InputError.
    QStringList save(const QString& folder, const QString& stem) const;

private:
    std::map<int, audio::Samples> takes_;
};

} // namespace kanal16
