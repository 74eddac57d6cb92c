#pragma once

#include "app/audio/sound_input.h"
#include "app/audio/sound_output.h"
#include "core/hearing/ears.h"
#include "tests/support/tones.h"

#include <atomic>
#include <stdexcept>
#include <thread>

namespace kanal16::test {

/// A microphone that gives what the test tells it to, at once.
struct FakeMicrophone : audio::SoundInput {
    std::vector<audio::InputDevice> devices() const override { return pluggedIn; }
    bool open(const QByteArray& id, int, Receiver newReceiver) override {
        receiver = std::move(newReceiver);
        opened = refuses ? QByteArray() : id;
        return !refuses;
    }
    void close() override { opened.clear(); }

    void hear(int millis, double peak) const {
        for (int done = 0; done < millis && !opened.isEmpty(); done += 20)
            receiver.take(tone(20, peak, 400));
    }
    void voice(int millis) const { hear(millis, 0.3); }
    void room(int millis) const { hear(millis, 0.001); }
    void unplug() {
        pluggedIn.clear();
        close();
        Receiver(receiver).lose();
    }

    std::vector<audio::InputDevice> pluggedIn{{"built-in", "Built-in"}, {"headset", "<b>Headset</b>"}};
    bool refuses = false;
    QByteArray opened; ///< empty while it is closed
    Receiver receiver;
};

/// A loudspeaker that keeps what it is given, and takes it faster than a real one.
struct FakeLoudspeaker : audio::SoundOutput {
    bool exists() const override { return pluggedIn; }
    bool open() override { return pluggedIn; }
    void close() override {}
    std::size_t room() const override { return pluggedIn ? samplesAtATime : 0; }
    void write(std::span<const float> samples) override {
        tape.insert(tape.end(), samples.begin(), samples.end());
    }

    bool pluggedIn = true;
    std::size_t samplesAtATime = 12'000;
    std::vector<float> tape;
};

/// What a recogniser is to answer, and what it was given. Fill it in before the key goes down.
struct EarsScript {
    std::string words;
    bool fails = false;
    bool noisy = false;
    Foreknowledge known;
    std::thread::id thread;
    std::atomic<int> millisOfVoice = 0;
};

class ScriptedEars : public Ears {
public:
    explicit ScriptedEars(EarsScript& script) : script_(script) {}

    std::unique_ptr<Listening> listen(const Foreknowledge& known) override {
        script_.known = known;
        script_.thread = std::this_thread::get_id();
        return std::make_unique<Take>(script_);
    }

private:
    struct Take : Listening {
        explicit Take(EarsScript& script) : script(script) {}
        void add(std::span<const float> samples) override {
            sound.insert(sound.end(), samples.begin(), samples.end());
            script.millisOfVoice = millisOfVoice(sound);
        }
        Transcript finish() override {
            if (script.fails)
                throw std::runtime_error("out of memory");
            return {.text = millisOfVoice(sound) > 0 ? script.words : "", .noisy = script.noisy};
        }

        EarsScript& script;
        std::vector<float> sound;
    };

    EarsScript& script_;
};

} // namespace kanal16::test
