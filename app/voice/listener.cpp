#include "app/voice/listener.h"

#include "app/audio/wav.h"
#include "app/guard/failure.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace kanal16 {

Listener::Listener(std::unique_ptr<audio::SoundInput> input, EarsLoader loader, const audio::Speaker& speaker)
    : input_(std::move(input)), loader_(std::move(loader)), speaker_(speaker) {}

Listener::~Listener() {
    ++serial_;
    input_->close();
}

bool Listener::open(const QByteArray& device) {
    close();
    const auto all = devices();
    if (all.empty()) {
        emit broke(tr("No microphone was found. Plug one in and try again. You can go on by typing."));
        return false;
    }
    const auto wanted =
        std::find_if(all.begin(), all.end(), [&](const auto& one) { return one.id == device; });
    const audio::InputDevice& chosen = wanted == all.end() ? all.front() : *wanted;
    const auto lose = [this, name = chosen.name] {
        close();
        emit broke(tr("The microphone “%1” was unplugged, or has stopped working. You can go on by typing.")
                       .arg(name));
    };
    speechRendered_ = speaker_.speechRendered();
    open_ = input_->open(chosen.id, hearingRate, {[this](auto samples) { take(samples); }, lose});
    if (!open_)
        emit broke(
            tr("The microphone “%1” could not be opened. Allow Kanal16 to use it in the system's privacy "
               "settings, or close the program that has it. You can go on by typing.")
                .arg(chosen.name));
    emit changed();
    return open_;
}

void Listener::close() {
    if (!std::exchange(open_, false))
        return;
    input_->close();
    cancel();
    emit changed();
}

void Listener::load(const std::string& model) {
    if (model == model_)
        return;
    unload();
    model_ = model;
    ++loading_;
    worker_.run([this, model] {
        QString failure;
        try {
            ears_ = loader_(model);
        } catch (const std::exception& error) {
            failure = tr("%1\nYou can go on by typing.").arg(QString::fromStdString(wordsFor(error)));
        }
        QMetaObject::invokeMethod(this, [this, model, failure] {
            --loading_;
            if (!failure.isEmpty() && model == model_) {
                unload();
                emit broke(failure);
            }
            emit changed();
        });
    });
    emit changed();
}

void Listener::unload() {
    if (std::exchange(model_, {}).empty())
        return;
    cancel();
    worker_.run([this] {
        listening_.reset();
        ears_.reset();
    });
}

void Listener::forThisTake(std::function<void(int)> job) {
    worker_.run([this, serial = serial_.load(), job = std::move(job)] {
        try {
            if (serial == serial_ && ears_)
                job(serial);
        } catch (const std::exception& error) {
            listening_.reset();
            QMetaObject::invokeMethod(this, [this, serial, why = QString::fromUtf8(error.what())] {
                if (serial != serial_)
                    return;
                cancel();
                emit missed(tr("Your words could not be worked out (%1). Try again, or type them.").arg(why));
            });
        }
    });
}

void Listener::begin(const Foreknowledge& known) {
    if (stage_ != Stage::Idle)
        cancel();
    if (!open_ || !hasRecogniser())
        return;
    gate_.keyDown();
    passedOn_ = 0;
    forThisTake([this, known](int) {
        listening_.reset();
        listening_ = ears_->listen(known);
    });
    setStage(Stage::Listening);
}

void Listener::end() {
    if (stage_ != Stage::Listening)
        return;
    gate_.keyUp();
    passOn();
    setStage(Stage::Working);
}

void Listener::cancel() {
    ++serial_;
    gate_.reset();
    setStage(Stage::Idle);
}

void Listener::take(std::span<const float> samples) {
    const std::size_t rendered = speaker_.speechRendered();
    gate_.add(samples, std::exchange(speechRendered_, rendered) != rendered);
    float peak = 0;
    for (const float sample : samples)
        peak = std::max(peak, std::abs(sample));
    emit level(peak);

    constexpr std::size_t piece = hearingRate / 10;
    constexpr auto longest = std::chrono::seconds(audio::longestRecording).count() * hearingRate;
    if (gate_.state() == TalkGate::State::Complete)
        conclude();
    else if (gate_.state() != TalkGate::State::Idle && gate_.sound().size() >= passedOn_ + piece)
        passOn();
    if (std::ssize(gate_.sound()) > longest)
        end();
}

void Listener::passOn() {
    const audio::Samples& sound = gate_.sound();
    audio::Samples fresh(sound.begin() + static_cast<std::ptrdiff_t>(std::exchange(passedOn_, sound.size())),
                         sound.end());
    emit spoken(fresh);
    forThisTake([this, fresh = std::move(fresh)](int) {
        if (listening_)
            listening_->add(fresh);
    });
}

void Listener::conclude() {
    if (gate_.isDead()) {
        cancel();
        emit missed(
            tr("The microphone gave nothing but silence. It may be muted, or the system's privacy settings "
               "may keep it from Kanal16. You can go on by typing."));
        return;
    }
    passOn();
    forThisTake([this, take = Take{{}, gate_.sound(), gate_.startedEarly()}](int serial) mutable {
        if (!listening_)
            return;
        take.heard = std::exchange(listening_, nullptr)->finish();
        QMetaObject::invokeMethod(this, [this, serial, take = std::move(take)] {
            if (serial != serial_)
                return;
            setStage(Stage::Idle);
            emit heard(take);
        });
    });
    gate_.reset();
}

void Listener::setStage(Stage stage) {
    if (std::exchange(stage_, stage) != stage)
        emit changed();
}

} // namespace kanal16
