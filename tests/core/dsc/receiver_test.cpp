#include "core/dsc/receiver.h"

#include "core/dsc/modem.h"
#include "core/maritime/chance.h"
#include "tests/core/dsc/any_call.h"
#include "tests/core/dsc/sample_calls.h"

#include <gtest/gtest.h>
#include <rapidcheck.h>

#include <algorithm>
#include <cmath>
#include <limits>
#include <numbers>

namespace kanal16::dsc {
namespace {

using Sound = std::vector<float>;
constexpr int testRate = 8000;

Sound soundOf(const Message& message, int sampleRate = testRate) {
    return modulate(burstBits(message), sampleRate);
}

Sound silenceFor(double seconds) {
    return Sound(static_cast<std::size_t>(seconds * testRate));
}

Sound operator+(Sound first, const Sound& second) {
    first.insert(first.end(), second.begin(), second.end());
    return first;
}

/// Near enough Gaussian, and the same on every platform. `decibels` is how far a full-scale tone stands above
/// it.
Sound withNoise(Sound sound, double decibels, Seed seed) {
    Chance chance(seed);
    const double deviation = std::sqrt(0.5 / std::pow(10, decibels / 10));
    for (float& sample : sound) {
        for (int i = 0; i < 12; ++i)
            sample += static_cast<float>(deviation * chance.between(-500, 500) / 1000);
    }
    return sound;
}

std::vector<Message> heardIn(const Sound& sound, int sampleRate = testRate) {
    std::vector<Message> messages;
    for (const Reception& reception : receive({sound}, sampleRate))
        messages.push_back(reception.message);
    return messages;
}

class DscReceiver : public testing::Test {
protected:
    Message relay = encode(sample::aboutAlert(CallKind::DistressRelay));
    std::vector<Message> justTheRelay{relay};
};

TEST(DscModem, AOneIsTheLowerTone) {
    const auto cyclesInASecondOf = [](bool bit) {
        const Sound sound = modulate(Bits(baud, bit), 44'100);
        int cycles = 0;
        for (std::size_t i = 1; i < sound.size(); ++i)
            cycles += sound[i - 1] <= 0 && sound[i] > 0 ? 1 : 0;
        return cycles;
    };
    EXPECT_EQ(cyclesInASecondOf(true), 1300);
    EXPECT_EQ(cyclesInASecondOf(false), 2100);
}

TEST(DscModem, ThePhaseNeverJumps) {
    const Sound sound = soundOf(encode(sample::alert()), 44'100);
    EXPECT_EQ(sound.size(), 44'100U * 24 / 10);
    float steepest = 0;
    for (std::size_t i = 1; i < sound.size(); ++i)
        steepest = std::max(steepest, std::abs(sound[i] - sound[i - 1]));
    EXPECT_LE(steepest, 2 * std::numbers::pi * zeroHertz / 44'100);
}

TEST_F(DscReceiver, EveryCallComesBackFromItsSoundAtAnyRate) {
    EXPECT_TRUE(rc::check([] {
        const Message sent = encode(sample::anyCall());
        const int rate = *rc::gen::element(6000, 8000, 11'025, 16'000, 22'050, 44'100, 48'000, 96'000);
        RC_ASSERT(heardIn(soundOf(sent, rate), rate) == std::vector{sent});
    }));
}

TEST_F(DscReceiver, FiveCopiesAreOneAlertAndItsRepeatIsAnother) {
    const Message alert = encode(sample::alert());
    const auto heard = receive({silenceFor(1) + soundOf(alert) + soundOf(alert)}, testRate);
    ASSERT_EQ(heard.size(), 2U);
    EXPECT_EQ(heard[0].message, alert);
    EXPECT_EQ(heard[0].copies, 5);
    EXPECT_NEAR(heard[0].seconds, 1 + 20.0 / baud, 0.002);
    EXPECT_EQ(heard[1].copies, 5);
}

TEST_F(DscReceiver, CallsComeInOrderAndOnceEachFromALongRecording) {
    const Message routine = encode(sample::routine());
    const Sound sound =
        silenceFor(29.6) + soundOf(relay) + soundOf(routine) + soundOf(routine) + silenceFor(3);
    EXPECT_EQ(heardIn(sound), (std::vector{relay, routine, routine}));
}

TEST_F(DscReceiver, HearsACallOnAnyChannelAndOnlyOnce) {
    const Sound call = soundOf(relay);
    const auto heard = receive({withNoise(Sound(call.size()), -10, 1), call, call}, testRate);
    ASSERT_EQ(heard.size(), 1U);
    EXPECT_EQ(heard[0].message, relay);
    EXPECT_EQ(heard[0].copies, 1);
}

TEST_F(DscReceiver, HearsThroughNoiseOfHalfItsPower) {
    for (Seed seed = 0; seed < 20; ++seed)
        EXPECT_EQ(heardIn(withNoise(silenceFor(0.2) + soundOf(relay) + silenceFor(0.2), 3, seed)),
                  justTheRelay);
}

TEST_F(DscReceiver, FindsNothingInNoiseOrSilence) {
    EXPECT_TRUE(heardIn(withNoise(silenceFor(20), 0, 1)).empty());
    EXPECT_TRUE(heardIn(silenceFor(1)).empty());
    EXPECT_TRUE(heardIn({}).empty());
}

TEST_F(DscReceiver, FollowsAClockThatIsTwoPercentOff) {
    EXPECT_EQ(heardIn(withNoise(soundOf(relay, 8160), 10, 1)), justTheRelay);
    EXPECT_EQ(heardIn(withNoise(soundOf(relay, 7840), 10, 1)), justTheRelay);
}

TEST_F(DscReceiver, CopesWithEmphasisEitherWay) {
    for (const float sign : {-1.0F, 1.0F}) {
        // Each pass tilts the two tones by 3 dB against each other.
        Sound sound = soundOf(relay);
        for (int pass = 0; pass < 3; ++pass) {
            for (std::size_t i = sound.size() - 1; i > 0; --i)
                sound[i] = (sound[i] + sign * sound[i - 1]) / 1.4F;
        }
        EXPECT_EQ(heardIn(withNoise(sound, 15, 1)), justTheRelay) << sign;
    }
}

TEST_F(DscReceiver, HearsAFaintCallOverHumBetweenCrashesOfStatic) {
    Sound call = soundOf(relay);
    for (std::size_t i = 0; i < call.size(); ++i)
        call[i] = call[i] / 100 + 0.05F + 0.1F * std::sin(2 * std::numbers::pi * 50 * i / testRate);
    const Sound crash = withNoise(silenceFor(0.3), 0, 1);
    EXPECT_EQ(heardIn(crash + call + crash), justTheRelay);
}

TEST_F(DscReceiver, HearsASenderThatSwitchesBetweenTwoOscillators) {
    const Bits bits = burstBits(relay);
    Sound sound(bits.size() * testRate / baud);
    for (std::size_t i = 0; i < sound.size(); ++i) {
        const double cycles =
            (bits[i * baud / testRate] ? oneHertz : zeroHertz) * static_cast<double>(i) / testRate;
        sound[i] = static_cast<float>(std::sin(2 * std::numbers::pi * cycles));
    }
    EXPECT_EQ(heardIn(sound), justTheRelay);
}

TEST_F(DscReceiver, HearsASenderThatStartsEachBitAfresh) {
    Sound sound;
    for (const bool bit : burstBits(relay))
        sound = std::move(sound) + modulate({bit}, 48'000);
    EXPECT_EQ(heardIn(sound, 48'000), justTheRelay);
}

TEST_F(DscReceiver, BridgesADropOutAndSamplesThatAreNoNumbers) {
    Sound sound = soundOf(relay);
    std::fill_n(sound.begin() + 2000, testRate * 30 / 1000, 0.0F);
    sound[3000] = std::numeric_limits<float>::quiet_NaN();
    sound[3500] = std::numeric_limits<float>::infinity();
    EXPECT_EQ(heardIn(sound), justTheRelay);
}

} // namespace
} // namespace kanal16::dsc
