#include "app/audio/mixer.h"

#include "core/dsc/receiver.h"
#include "tests/app/audio/measuring.h"
#include "tests/core/dsc/sample_calls.h"

#include <gtest/gtest.h>

namespace kanal16::audio {
namespace {

using radio::Alarm;
using radio::Beep;

class MixerTest : public testing::Test {
protected:
    Samples listen(int millis) {
        Samples sound(millis * (speakerRate / 1000));
        mixer.render(sound);
        return sound;
    }

    void expectAlternating(Alarm alarm, int millis, double firstHertz, double secondHertz) {
        mixer.setAlarm(alarm);
        for (int round = 0; round < 3; ++round) {
            EXPECT_NEAR(hertzOf(listen(millis)), firstHertz, 5);
            EXPECT_NEAR(hertzOf(listen(millis)), secondHertz, 5);
        }
    }

    Mixer mixer;
};

TEST_F(MixerTest, EachAlarmHasTheTonesOfTheStandard) {
    expectAlternating(Alarm::Distress, 250, 2200, 1300);
    expectAlternating(Alarm::DistressAck, 500, 2200, 1300);
    expectAlternating(Alarm::Urgency, 250, 2200, 0);
    expectAlternating(Alarm::UrgencyAck, 500, 2200, 0);
}

TEST_F(MixerTest, RemindersAreBriefAndComeEveryHalfMinute) {
    for (const auto& [alarm, hertz] : {std::pair{Alarm::Routine, 1600}, std::pair{Alarm::Position, 900}}) {
        mixer.setAlarm(alarm);
        const Samples sound = listen(31'000);
        EXPECT_NEAR(hertzOf(between(sound, 0, 150)), hertz, 10);
        EXPECT_EQ(peakOf(between(sound, 1000, 30'000)), 0);
        EXPECT_NEAR(hertzOf(between(sound, 30'000, 30'150)), hertz, 10);
    }
}

TEST_F(MixerTest, AnAlarmStartsSoftlyAndGrowsWhateverTheVolume) {
    mixer.setVolume(0);
    mixer.setAlarm(Alarm::Distress);
    const float first = peakOf(listen(500));
    listen(10'000);
    mixer.setAlarm(Alarm::Distress);
    EXPECT_GT(first, 0.05);
    EXPECT_GT(peakOf(listen(500)), 3 * first);

    mixer.setAlarm(std::nullopt);
    EXPECT_TRUE(mixer.isSilent());
    mixer.setAlarm(Alarm::Distress);
    EXPECT_EQ(peakOf(listen(500)), first);
}

TEST_F(MixerTest, BeepsEndByThemselvesAndTheLastOfACountdownIsLong) {
    const auto millisOf = [&](Beep beep) {
        mixer.beep(beep);
        int millis = 0;
        for (; !mixer.isSilent(); millis += 10)
            listen(10);
        return millis;
    };
    EXPECT_EQ(millisOf(Beep::Key), 40);
    EXPECT_EQ(millisOf(Beep::Countdown), 150);
    EXPECT_EQ(millisOf(Beep::Sent), 800);
    mixer.beep(Beep::Error);
    EXPECT_NEAR(hertzOf(listen(80)), 500, 15);
}

TEST_F(MixerTest, HissFollowsTheVolume) {
    mixer.setHiss(true);
    mixer.setVolume(1);
    const float loud = peakOf(listen(500));
    EXPECT_GT(loud, 0.2);
    mixer.setVolume(0.5);
    EXPECT_NEAR(peakOf(listen(500)), loud / 4, 0.02);
    mixer.setVolume(0);
    EXPECT_TRUE(mixer.isSilent());
}

TEST_F(MixerTest, ABurstIsTheTrueCallAndTheSquelchTailFollowsIt) {
    const dsc::Message alert = dsc::encode(dsc::sample::alert());
    mixer.playBurst(alert);
    mixer.squelchTail();
    const auto heard = dsc::receive({listen(2400)}, speakerRate);
    ASSERT_EQ(heard.size(), 1U);
    EXPECT_EQ(heard[0].message, alert);
    EXPECT_EQ(heard[0].copies, 5);
    EXPECT_GT(peakOf(listen(120)), 0.02);
    EXPECT_TRUE(mixer.isSilent());
}

TEST_F(MixerTest, EverythingAtOnceStaysWithinFullScale) {
    mixer.setVolume(7);
    mixer.setHiss(true);
    mixer.setAlarm(Alarm::Distress);
    listen(10'000);
    mixer.beep(Beep::Sent);
    mixer.playBurst(dsc::encode(dsc::sample::routine()));
    EXPECT_LE(peakOf(listen(1000)), 1);
}

TEST_F(MixerTest, MutingForgetsBeepsButNotTheAlarm) {
    mixer.setMuted(true);
    mixer.beep(Beep::Sent);
    mixer.setAlarm(Alarm::Urgency);
    EXPECT_TRUE(mixer.isSilent());
    EXPECT_EQ(peakOf(listen(100)), 0);
    mixer.setMuted(false);
    EXPECT_NEAR(hertzOf(listen(250)), 2200, 5);
    EXPECT_EQ(peakOf(listen(250)), 0);
}

TEST_F(MixerTest, SilenceEndsEverything) {
    mixer.setAlarm(Alarm::Distress);
    mixer.setHiss(true);
    mixer.beep(Beep::Sent);
    mixer.playBurst(dsc::encode(dsc::sample::routine()));
    mixer.silence();
    EXPECT_TRUE(mixer.isSilent());
    EXPECT_EQ(peakOf(listen(100)), 0);
}

} // namespace
} // namespace kanal16::audio
