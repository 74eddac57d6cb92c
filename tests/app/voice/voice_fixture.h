#pragma once

#include "app/voice/voice_practice.h"
#include "tests/support/eventually.h"
#include "tests/support/fake_sound.h"
#include "tests/support/files.h"
#include "tests/support/scratch_home.h"
#include "tests/support/scratch_models.h"

#include <QTest>
#include <gmock/gmock.h>

namespace kanal16 {

using namespace std::chrono_literals;
using test::eventually;
using testing::AllOf;
using testing::ElementsAre;
using testing::HasSubstr;

/// Voice practice on a real session, with fakes for the devices and the recogniser. Stations speak through
/// espeak-ng.
class VoiceFixture : public testing::Test {
protected:
    VoiceFixture() {
        restart();
        QObject::connect(&session, &ui::Session::happened, &session, [this](const Event& event) {
            if (const auto* heard = std::get_if<event::Voice>(&event.what))
                onTheAir.push_back(*heard);
        });
        session.start(Assignment{"distress-fire", "itu", "", 1});
        voice->attend(&session);
    }

    /// As after the program's start.
    void restart() {
        voice.reset();
        microphone = new test::FakeMicrophone;
        voice.emplace(speaker, std::unique_ptr<audio::SoundInput>(microphone), [this](const std::string&) {
            if (!loadFailure.empty())
                throw InputError(loadFailure);
            return std::make_unique<test::ScriptedEars>(ears);
        });
        QObject::connect(&*voice, &VoicePractice::problem, &*voice,
                         [this](const QString& message) { problems.push_back(message.toStdString()); });
    }

    void switchOn() {
        voice->setVoiceOn(true);
        EXPECT_TRUE(eventually([&] { return voice->isPrepared(); }));
    }

    void release() {
        session.talk().release();
        microphone->room(1000);
        EXPECT_TRUE(eventually([&] { return session.talk().isSilent(); }));
    }

    void speak(const std::string& words) {
        ears.words = words;
        microphone->room(1000);
        session.talk().press();
        microphone->voice(1000);
        session.advance(1s);
        release();
    }

    std::string mayday() const { return exercise().preview("MAYDAY MAYDAY MAYDAY").model; }
    const Exercise& exercise() const { return session.exercise(); }

    void expectTypingGoesOn() {
        EXPECT_FALSE(exercise().radio().transmitting());
        EXPECT_TRUE(session.transmit("Radio check, over"));
        ASSERT_FALSE(onTheAir.empty());
        EXPECT_EQ(onTheAir.back().text, "Radio check, over");
    }

    test::ScratchHome home;
    test::ScratchModels noModels;
    const Library library{test::shippedContent()};
    test::FakeLoudspeaker* loudspeaker = new test::FakeLoudspeaker;
    audio::Speaker speaker{std::unique_ptr<audio::SoundOutput>(loudspeaker)};
    test::FakeMicrophone* microphone = nullptr;
    test::EarsScript ears;
    std::string loadFailure;
    std::vector<std::string> problems;
    std::vector<event::Voice> onTheAir;
    ui::Session session{library};
    std::optional<VoicePractice> voice;
};

} // namespace kanal16
