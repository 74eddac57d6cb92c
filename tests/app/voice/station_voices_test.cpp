#include "tests/app/voice/voice_fixture.h"

#include <QSignalSpy>

namespace kanal16 {
namespace {

class StationVoice : public VoiceFixture {
protected:
    /// Types a MAYDAY, and winds the clock on until a station begins its answer.
    Exercise::OnAir awaitAnswer() {
        session.transmit(mayday());
        for (int ticks = 0; ticks < 600 && !exercise().onAir(); ++ticks)
            session.advance(Exercise::tick);
        return exercise().onAir().value();
    }
    bool awaitSound() {
        return eventually([&] { return speaker.speechRendered() > 0; });
    }
};

TEST_F(StationVoice, AnAnswerIsSpokenWithEveryWordCaptionedAndThenTheChannelIsFree) {
    const Exercise::OnAir answer = awaitAnswer();
    std::set<std::string> captions;
    QObject::connect(&session, &ui::Session::changed, &*voice, [&] {
        if (const auto caption = exercise().caption())
            captions.insert(caption->words);
    });
    session.setRunning(true);
    ASSERT_TRUE(eventually([&] { return onTheAir.size() == 2; }));
    session.setRunning(false);
    voice.reset();
    EXPECT_EQ(onTheAir[1].text, answer.words);
    EXPECT_GT(captions.size(), 1U);
    EXPECT_GT(speaker.speechRendered(), 8U * audio::speakerRate);
    EXPECT_GT(test::loudnessOf(loudspeaker->tape), 0.005);
    EXPECT_TRUE(problems.empty());
}

TEST_F(StationVoice, TheClockWaitsForASlowVoice) {
    loudspeaker->samplesAtATime = 1;
    const Exercise::OnAir answer = awaitAnswer();
    ASSERT_TRUE(awaitSound());
    session.advance(1s);
    ASSERT_TRUE(eventually([&] { return session.isClockHeld(); }));
    const Millis held = exercise().now();
    session.setRunning(true);
    // Each move of the hand brings the clock up to date.
    const std::size_t played = loudspeaker->tape.size();
    ASSERT_TRUE(eventually([&] { return loudspeaker->tape.size() > played + 10; }));
    session.work(radio::Turn{radio::Knob::Volume, 1});
    EXPECT_EQ(exercise().now(), held);
    EXPECT_EQ(exercise().onAir()->serial, answer.serial);
}

TEST_F(StationVoice, KeyingTuningAwayOrLeavingCutsItOff) {
    loudspeaker->samplesAtATime = 1;
    const std::vector<std::function<void()>> moves{
        [&] { session.key(); },
        [&] {
            session.work(radio::Turn{radio::Knob::Channel, 1});
        },
        [&] { voice->attend(nullptr); },
    };
    for (const auto& move : moves) {
        session.start(Assignment{"distress-fire", "itu", "", 1});
        awaitAnswer();
        ASSERT_TRUE(eventually([&] { return speaker.speechQueued(audio::Lane::Radio) > 0; }));
        move();
        EXPECT_EQ(speaker.speechQueued(audio::Lane::Radio), 0U);
    }
}

TEST_F(StationVoice, WithoutALoudspeakerTheCaptionsKeepTheirOwnTime) {
    loudspeaker->pluggedIn = false;
    const Exercise::OnAir answer = awaitAnswer();
    session.setRunning(true);
    EXPECT_TRUE(eventually([&] { return exercise().now() > answer.start + 400ms; }));
    EXPECT_LT(exercise().now(), answer.end);
    EXPECT_EQ(speaker.speechRendered(), 0U);
}

TEST_F(StationVoice, TheNarratorFinishesWithOrWithoutSound) {
    const QSignalSpy finished(&*voice, &VoicePractice::finished);
    voice->say("Kanal 16", Language::German);
    ASSERT_TRUE(eventually([&] { return finished.size() == 1; }));
    EXPECT_GT(speaker.speechRendered(), audio::speakerRate / 2U);
    speaker.setMuted(true);
    voice->say("Kanal 16", Language::German);
    EXPECT_TRUE(eventually([&] { return finished.size() == 2; }));
}

TEST_F(StationVoice, ADamagedVoiceIsNamedOnceAndEspeakStandsIn) {
    if (!piperIsBuiltIn())
        GTEST_SKIP() << test::noModels;
    const SpeechModel& john = modelNamed("en_US-john-medium");
    ASSERT_TRUE(QDir().mkpath(ModelStore().folderOf(john)));
    for (const ModelFile& file : john.files) {
        QFile zeros(ModelStore().pathOf(john, file));
        ASSERT_TRUE(zeros.open(QIODevice::WriteOnly) && zeros.resize(file.bytes));
    }
    session.start(Assignment{"distress-fire", "itu", "", 1});
    awaitAnswer();
    EXPECT_TRUE(awaitSound());
    ASSERT_TRUE(eventually([&] { return voice->isPrepared(); }));
    EXPECT_THAT(problems, ElementsAre(HasSubstr("en_US-john-medium is damaged")));
}

} // namespace
} // namespace kanal16
