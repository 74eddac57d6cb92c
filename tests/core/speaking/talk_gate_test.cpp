#include "core/speaking/talk_gate.h"

#include "tests/support/tones.h"

#include <gtest/gtest.h>

namespace kanal16 {
namespace {

class Gate : public testing::Test {
protected:
    void hear(int millis, double peak, bool echo = false) {
        for (int done = 0; done < millis; done += 20)
            gate.add(test::tone(20, peak, 400), echo);
    }
    void room(int millis) { hear(millis, 0.001); }
    void voice(int millis) { hear(millis, 0.3); }
    void station(int millis) { hear(millis, 0.3, true); }

    /// The rest of a transmission, from wherever it is.
    void release() {
        room(300);
        gate.keyUp();
        room(1000);
        EXPECT_EQ(gate.state(), TalkGate::State::Complete);
    }
    int voiceKept() const { return test::millisOfVoice(gate.sound()); }

    TalkGate gate{test::toneRate};
};

TEST_F(Gate, KeepsOnlyWhatIsSaidWithTheKeyDown) {
    voice(1000);
    room(1000);
    gate.keyDown();
    voice(600);
    release();
    voice(1000);
    EXPECT_EQ(voiceKept(), 600);
    EXPECT_FALSE(gate.startedEarly());
    EXPECT_FALSE(gate.isDead());
}

TEST_F(Gate, AQuickReleaseDoesNotCutOffTheLastWord) {
    room(1000);
    gate.keyDown();
    voice(600);
    gate.keyUp();
    voice(260);
    room(80);
    voice(200);
    EXPECT_EQ(gate.state(), TalkGate::State::Trailing);
    room(200);
    EXPECT_EQ(gate.state(), TalkGate::State::Complete);
    EXPECT_EQ(voiceKept(), 1060);
}

TEST_F(Gate, TalkingOnAfterTheReleaseDoesNotHoldItOpen) {
    room(1000);
    gate.keyDown();
    voice(600);
    gate.keyUp();
    voice(3000);
    EXPECT_EQ(gate.state(), TalkGate::State::Complete);
    EXPECT_EQ(voiceKept(), 1400);
}

TEST_F(Gate, AVoiceAMomentAheadOfTheHandIsForgiven) {
    room(1000);
    voice(200);
    gate.keyDown();
    voice(600);
    release();
    EXPECT_NEAR(voiceKept(), 800, 10);
    EXPECT_FALSE(gate.startedEarly());
}

TEST_F(Gate, NoticesWordsBeforeTheKey) {
    room(1000);
    voice(700);
    gate.keyDown();
    voice(1000);
    release();
    EXPECT_TRUE(gate.startedEarly());
}

TEST_F(Gate, AnEngineIsNotTakenForWordsBeforeTheKey) {
    hear(1000, 0.05);
    gate.keyDown();
    hear(300, 0.05);
    voice(1000);
    gate.keyUp();
    hear(300, 0.05);
    EXPECT_EQ(gate.state(), TalkGate::State::Complete);
    EXPECT_FALSE(gate.startedEarly());
}

TEST_F(Gate, TheStationsVoiceAndItsEchoAreNotTakenForTheLearners) {
    station(2000);
    gate.keyDown();
    voice(200);
    room(300);
    hear(500, 0.2);
    release();
    EXPECT_NEAR(voiceKept(), 500, 10);
    EXPECT_FALSE(gate.startedEarly());
}

TEST_F(Gate, TellsAMutedMicrophoneFromAQuietRoom) {
    gate.keyDown();
    hear(500, 0);
    EXPECT_TRUE(gate.isDead());
    room(20);
    EXPECT_FALSE(gate.isDead());
}

TEST_F(Gate, ANewTransmissionHasNothingOfTheLast) {
    gate.keyDown();
    voice(600);
    gate.keyUp();
    gate.keyDown();
    release();
    EXPECT_EQ(voiceKept(), 0);
}

} // namespace
} // namespace kanal16
