#pragma once

#include <QString>

namespace kanal16 {

class Frame;
struct Settings;

/// All of Kanal16 but its frame. It is a library that the program loads while the frame is being drawn.
/// Its functions return the exit status.
class Trainer {
public:
    virtual int runCommandLine(int argc, char** argv) = 0;
    /// May be called from any thread, once, before runIn.
    virtual void beginReadingContent() = 0;
    virtual int runIn(Frame& frame, const Settings& settings) = 0;

protected:
    ~Trainer() = default;
};

struct LoadedTrainer {
    Trainer* trainer = nullptr;
    QString problem; ///< why there is none
};

LoadedTrainer loadTrainer(const QString& library = QStringLiteral("kanal16-trainer"));

} // namespace kanal16
