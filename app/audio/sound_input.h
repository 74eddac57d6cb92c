#pragma once

#include <QString>

#include <functional>
#include <memory>
#include <span>
#include <vector>

namespace kanal16::audio {

struct InputDevice {
    QByteArray id;
    QString name;
};

/// Somewhere to take mono samples from. Everything happens on the thread that opened it.
class SoundInput {
public:
    struct Receiver {
        std::function<void(std::span<const float>)> take;
        /// The device has gone, or has stopped giving sound. It is closed by then.
        std::function<void()> lose;
    };

    virtual ~SoundInput() = default;

    /// The system's default comes first.
    virtual std::vector<InputDevice> devices() const = 0;
    virtual bool open(const QByteArray& id, int sampleRate, Receiver receiver) = 0;
    virtual void close() = 0;
};

/// Qt Multimedia is not woken before it is asked for.
std::unique_ptr<SoundInput> systemInput();

} // namespace kanal16::audio
