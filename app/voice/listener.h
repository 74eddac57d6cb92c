#pragma once

#include "app/audio/recording.h"
#include "app/audio/sound_input.h"
#include "app/audio/speaker.h"
#include "app/voice/worker.h"
#include "core/hearing/ears.h"
#include "core/speaking/talk_gate.h"

#include <QObject>

#include <atomic>

namespace kanal16 {

/// One spoken transmission.
struct Take {
    Transcript heard;
    audio::Samples sound; ///< at hearingRate
    bool startedEarly = false;
};

/// Is called on a worker thread, and may throw.
using EarsLoader = std::function<std::unique_ptr<Ears>(const std::string& model)>;

/// The microphone and the recogniser. Words are worked out on a worker thread, while the key is still held.
class Listener : public QObject {
    Q_OBJECT

public:
    Listener(std::unique_ptr<audio::SoundInput> input, EarsLoader loader, const audio::Speaker& speaker);
    ~Listener() override;

    std::vector<audio::InputDevice> devices() const { return input_->devices(); }
    /// A device that is not there gives way to the default one. On failure it emits broke().
    bool open(const QByteArray& device);
    void close();
    bool isOpen() const { return open_; }

    /// In the background. A transmission may begin meanwhile, and is then worked out afterwards.
    void load(const std::string& model);
    void unload();
    bool hasRecogniser() const { return !model_.empty(); }
    bool isLoading() const { return loading_ > 0; }

    /// Push-to-talk. end() is answered by heard(), missed() or broke().
    void begin(const Foreknowledge& known);
    void end();
    /// Without an answer.
    void cancel();

    enum class Stage { Idle, Listening, Working };
    Stage stage() const { return stage_; }

signals:
    void changed();
    /// The peak of the sound that has just come in, from 0 to 1.
    void level(float peak);
    /// The sound of the transmission as it comes, at hearingRate.
    void spoken(const kanal16::audio::Samples& sound);
    void heard(const kanal16::Take& take);
    /// This transmission is lost, but the next may work.
    void missed(const QString& message);
    /// The microphone is closed, or the recogniser gone.
    void broke(const QString& message);

private:
    void take(std::span<const float> samples);
    void passOn();
    void conclude();
    void setStage(Stage stage);
    /// Runs on the worker, unless the transmission has been given up by then.
    void forThisTake(std::function<void(int serial)> job);

    std::unique_ptr<audio::SoundInput> input_;
    EarsLoader loader_;
    const audio::Speaker& speaker_;
    TalkGate gate_{hearingRate};
    bool open_ = false;
    Stage stage_ = Stage::Idle;
    std::string model_;
    int loading_ = 0;
    std::size_t passedOn_ = 0;
    std::size_t speechRendered_ = 0;
    std::atomic<int> serial_ = 0;

    // These two belong to the worker.
    std::unique_ptr<Ears> ears_;
    std::unique_ptr<Listening> listening_;
    Worker worker_;
};

} // namespace kanal16
