#include "app/audio/speaker.h"

#include "app/audio/playout.h"
#include "core/dsc/atis.h"
#include "core/dsc/receiver.h"
#include "tests/app/audio/measuring.h"
#include "tests/support/eventually.h"

#include <QSignalSpy>
#include <QTest>
#include <gtest/gtest.h>

namespace kanal16::audio {
namespace {

/// Takes half a second at a time, and keeps it.
struct TapeOutput : SoundOutput {
    bool exists() const override { return pluggedIn; }
    bool open() override {
        ++openings;
        return isOpen = pluggedIn;
    }
    void close() override { isOpen = false; }
    std::size_t room() const override { return isOpen && pluggedIn ? speakerRate / 2 : 0; }
    void write(std::span<const float> samples) override {
        tape.insert(tape.end(), samples.begin(), samples.end());
    }

    bool pluggedIn = true;
    bool isOpen = false;
    int openings = 0;
    Samples tape;
};

class PlayoutTest : public testing::Test {
protected:
    /// False when it still asks to be fed after many turns.
    bool comesToRest() {
        for (int turn = 0; turn < 300; ++turn) {
            if (!playout.feed())
                return true;
        }
        return false;
    }

    Mixer mixer;
    TapeOutput output;
    Playout playout{mixer, output};
};

TEST_F(PlayoutTest, TheDeviceIsOpenOnlyAroundASound) {
    EXPECT_FALSE(playout.feed());
    EXPECT_EQ(output.openings, 0);

    mixer.beep(radio::Beep::Sent);
    EXPECT_TRUE(comesToRest());
    EXPECT_FALSE(output.isOpen);
    EXPECT_EQ(output.openings, 1);
    EXPECT_NEAR(hertzOf(between(output.tape, 0, 800)), 2000, 5);
}

TEST_F(PlayoutTest, ABeepWithoutADeviceIsNotKeptForLater) {
    output.pluggedIn = false;
    mixer.beep(radio::Beep::Key);
    EXPECT_FALSE(playout.feed());
    EXPECT_TRUE(playout.hasFailed());
    EXPECT_TRUE(mixer.isSilent());
}

TEST_F(PlayoutTest, AnAlarmGoesOnWhenALostDeviceComesBack) {
    mixer.setAlarm(radio::Alarm::Distress);
    playout.feed();
    output.pluggedIn = false;
    EXPECT_FALSE(comesToRest());
    EXPECT_TRUE(playout.hasFailed());
    EXPECT_FALSE(output.isOpen);

    output.pluggedIn = true;
    playout.feed();
    EXPECT_FALSE(playout.hasFailed());
    EXPECT_NEAR(hertzOf(between(output.tape, 500, 750)), 2200, 5);
}

class SpeakerTest : public testing::Test {
protected:
    TapeOutput* output = new TapeOutput;
    Speaker speaker{std::unique_ptr<SoundOutput>(output)};
};

TEST_F(SpeakerTest, SettingItUpOpensNothing) {
    speaker.setVolume(0.7);
    speaker.setMuted(false);
    speaker.setHiss(false);
    speaker.setAlarm(std::nullopt);
    speaker.playAtis({.name = "Lock", .coast = true});
    QCoreApplication::processEvents();
    EXPECT_EQ(output->openings, 0);
    EXPECT_TRUE(speaker.available());
}

TEST_F(SpeakerTest, PlaysAShipsAtisBurstAndLetsGoOfTheDevice) {
    speaker.playAtis({.name = "Petrel", .callSign = CallSign::parse("DA2345")});
    ASSERT_TRUE(test::eventually([&] { return !output->tape.empty() && !output->isOpen; }));
    const auto heard = dsc::receive({output->tape}, speakerRate);
    ASSERT_EQ(heard.size(), 1U);
    EXPECT_EQ(dsc::atisCodeIn(heard[0].message), "9211012345");
}

TEST_F(SpeakerTest, TellsWhenSoundFailsAndWhenItWorksAgain) {
    QSignalSpy changes(&speaker, &Speaker::availableChanged);
    for (const bool pluggedIn : {false, true}) {
        output->pluggedIn = pluggedIn;
        speaker.beep(radio::Beep::Key);
        ASSERT_TRUE(changes.wait());
        EXPECT_EQ(changes.last().at(0).toBool(), pluggedIn);
        EXPECT_EQ(speaker.available(), pluggedIn);
    }
}

} // namespace
} // namespace kanal16::audio
