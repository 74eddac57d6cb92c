#include "app/audio/system_output.h"

#include "app/audio/tones.h"

#include <QAudioDevice>
#include <QAudioSink>
#include <QIODevice>
#include <QMediaDevices>
#include <QPointer>

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <vector>

namespace kanal16::audio {
namespace {

class SystemOutput final : public SoundOutput {
public:
    bool exists() const override { return !QMediaDevices::defaultAudioOutput().isNull(); }

    bool open() override {
        // Long enough to ride out a slow repaint, and short enough for a beep to belong to its key.
        constexpr int bufferMicroseconds = 80'000;
        QAudioFormat format;
        format.setSampleRate(speakerRate);
        format.setChannelCount(1);
        format.setSampleFormat(QAudioFormat::Int16);

        const QAudioDevice device = QMediaDevices::defaultAudioOutput();
        if (device.isNull())
            return false;
        sink_ = std::make_unique<QAudioSink>(device, format);
        sink_->setBufferSize(format.bytesForDuration(bufferMicroseconds));
        stream_ = sink_->start();
        if (!running())
            close();
        return running();
    }

    void close() override {
        stream_.clear();
        sink_.reset();
    }

    std::size_t room() const override {
        return running() ? std::max<qsizetype>(sink_->bytesFree(), 0) / sizeof(std::int16_t) : 0;
    }

    void write(std::span<const float> samples) override {
        std::vector<std::int16_t> pcm(samples.size());
        std::transform(samples.begin(), samples.end(), pcm.begin(), [](float sample) {
            return static_cast<std::int16_t>(std::lround(sample * INT16_MAX));
        });
        if (running())
            stream_->write(reinterpret_cast<const char*>(pcm.data()), std::span(pcm).size_bytes());
    }

private:
    bool running() const { return sink_ && stream_ && sink_->state() != QAudio::StoppedState; }

    std::unique_ptr<QAudioSink> sink_;
    QPointer<QIODevice> stream_;
};

} // namespace

std::unique_ptr<SoundOutput> systemOutput() {
    return std::make_unique<SystemOutput>();
}

} // namespace kanal16::audio
