#include "app/hearing/whisper/whisper.h"
#include "core/hearing/ears.h"
#include "tests/support/scratch_models.h"

#include <cmath>
#include <numbers>

namespace kanal16::hearing {
namespace {

std::vector<float> risingHum() {
    constexpr double turn = 2 * std::numbers::pi;
    std::vector<float> samples;
    for (int i = 0; i < 3 * hearingRate; ++i) {
        const double time = 1.0 * i / hearingRate;
        double sum = 0;
        for (int harmonic = 1; harmonic <= 20; ++harmonic)
            sum += std::sin(harmonic * turn * (110 * time + 20 * time * time)) / harmonic;
        samples.push_back(static_cast<float>(sum * 0.1 * std::pow(std::sin(turn * time), 2)));
    }
    return samples;
}

// whisper_reference.py prints the expected values. Ours differ a little, since our weights have eight bits.
TEST(WhisperNetwork, AgreesWithThePublishersImplementation) {
    if (!test::canRunModels({"whisper-tiny"}))
        GTEST_SKIP() << test::noModels;
    const Mel mel = melOf(risingHum(), windowFrames);
    EXPECT_NEAR(mel.at(2, 25), 1.0849, 0.001);
    EXPECT_NEAR(mel.at(20, 75), 0.5097, 0.001);
    EXPECT_NEAR(mel.at(45, 220), 0.2454, 0.001);
    EXPECT_NEAR(mel.at(79, 2999), -0.9151, 0.001);

    const Whisper whisper =
        loadWhisper(ModelStore().folderOf(modelNamed("whisper-tiny")).toStdU16String(), 1);
    TokenIds tokens = whisper.vocabulary.opening(Language::English);
    for (const TokenId token : whisper.vocabulary.tokensOf(" Mayday, this"))
        tokens.push_back(token);
    ASSERT_EQ(tokens, (TokenIds{50258, 50259, 50359, 50363, 1891, 810, 11, 341}));

    whisper.network->encode(mel);
    const auto expectAfter = [&](int first, int end, const std::map<TokenId, double>& expected) {
        std::vector<DecoderStep> steps;
        for (int step = first; step < end; ++step)
            steps.push_back({tokens[step], step - 1, step + 1 == end});
        const Prediction prediction = whisper.network->decode(steps).front();
        for (const auto& chance : expected)
            EXPECT_NEAR(prediction.logChances[chance.first], chance.second, 0.15) << chance.first;
    };
    expectAfter(0, 4, {{542, -0.990}, {522, -1.012}, {1853, -3.258}});
    expectAfter(4, 8, {{307, -1.037}, {960, -2.461}, {390, -2.948}});
}

} // namespace
} // namespace kanal16::hearing
