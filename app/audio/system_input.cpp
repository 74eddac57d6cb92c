#include "app/audio/resampler.h"
#include "app/audio/sound_input.h"

#include <QAudioDevice>
#include <QAudioSource>
#include <QIODevice>
#include <QMediaDevices>
#include <QTimer>

#include <algorithm>
#include <optional>
#include <utility>

namespace kanal16::audio {
namespace {

/// Keeps all that the device writes. Reading from the device instead loses sound when the reader is late.
class Inbox final : public QIODevice {
public:
    Inbox() { QIODevice::open(WriteOnly | Unbuffered); }
    QByteArray bytes;

protected:
    qint64 readData(char*, qint64) override { return -1; }
    qint64 writeData(const char* data, qint64 size) override {
        bytes.append(data, size);
        return size;
    }
};

QAudioFormat formatFor(const QAudioDevice& device, int sampleRate) {
    QAudioFormat format;
    format.setSampleRate(sampleRate);
    format.setChannelCount(1);
    format.setSampleFormat(QAudioFormat::Int16);
    return device.isFormatSupported(format) ? format : device.preferredFormat();
}

class SystemInput final : public SoundInput {
public:
    SystemInput() {
        timer_.setInterval(round);
        QObject::connect(&timer_, &QTimer::timeout, &timer_, [this] { deliver(); });
    }

    std::vector<InputDevice> devices() const override {
        QList<QAudioDevice> all = QMediaDevices::audioInputs();
        std::stable_partition(all.begin(), all.end(),
                              [](const QAudioDevice& device) { return device.isDefault(); });
        std::vector<InputDevice> listed;
        for (const QAudioDevice& device : all)
            listed.push_back({device.id(), device.description()});
        return listed;
    }

    bool open(const QByteArray& id, int sampleRate, Receiver receiver) override {
        close();
        const QAudioDevice device = deviceWith(id);
        if (device.isNull())
            return false;
        format_ = formatFor(device, sampleRate);
        if (!format_.isValid())
            return false;
        source_ = std::make_unique<QAudioSource>(device, format_);
        // Left to itself, PulseAudio hands sound over two seconds late.
        source_->setBufferSize(format_.bytesForDuration(100'000));
        source_->start(&inbox_);
        if (source_->state() == QAudio::StoppedState) {
            close();
            return false;
        }
        if (format_.sampleRate() != sampleRate)
            resampler_.emplace(format_.sampleRate(), sampleRate);
        id_ = id;
        receiver_ = std::move(receiver);
        timer_.start();
        return true;
    }

    void close() override {
        timer_.stop();
        source_.reset();
        resampler_.reset();
        inbox_.bytes.clear();
        emptyRounds_ = 0;
    }

private:
    static constexpr std::chrono::milliseconds round{25};
    /// A wireless headset may take seconds to wake.
    static constexpr int mostEmptyRounds = std::chrono::seconds(5) / round;

    static QAudioDevice deviceWith(const QByteArray& id) {
        const QList<QAudioDevice> all = QMediaDevices::audioInputs();
        const auto found =
            std::find_if(all.begin(), all.end(), [&](const auto& one) { return one.id() == id; });
        return found == all.end() ? QAudioDevice() : *found;
    }

    Samples takeFrames() {
        const int frames = format_.framesForBytes(static_cast<qint32>(inbox_.bytes.size()));
        Samples mono(frames);
        const char* sample = inbox_.bytes.constData();
        for (float& mean : mono) {
            for (int channel = 0; channel < format_.channelCount();
                 ++channel, sample += format_.bytesPerSample())
                mean += format_.normalizedSampleValue(sample) / static_cast<float>(format_.channelCount());
        }
        inbox_.bytes.remove(0, format_.bytesForFrames(frames));
        return resampler_ ? resampler_->add(mono) : mono;
    }

    void deliver() {
        const Samples samples = takeFrames();
        emptyRounds_ = samples.empty() ? emptyRounds_ + 1 : 0;
        // A sound server moves the stream of an unplugged device to another, without a word.
        const bool lost = source_->state() == QAudio::StoppedState || emptyRounds_ > mostEmptyRounds ||
                          deviceWith(id_).isNull();
        // A copy, because the receiver may open another device.
        const Receiver receiver = receiver_;
        if (lost) {
            close();
            receiver.lose();
        } else if (!samples.empty()) {
            receiver.take(samples);
        }
    }

    Inbox inbox_;
    std::unique_ptr<QAudioSource> source_;
    QAudioFormat format_;
    std::optional<Resampler> resampler_;
    QByteArray id_;
    Receiver receiver_;
    QTimer timer_;
    int emptyRounds_ = 0;
};

} // namespace

std::unique_ptr<SoundInput> systemInput() {
    return std::make_unique<SystemInput>();
}

} // namespace kanal16::audio
