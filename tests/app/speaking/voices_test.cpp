#include "app/speaking/voices.h"

#include "app/speaking/espeak.h"
#include "tests/support/input_errors.h"
#include "tests/support/scratch_home.h"
#include "tests/support/scratch_models.h"
#include "tests/support/tones.h"

#include <gmock/gmock.h>

namespace kanal16 {
namespace {

using testing::HasSubstr;

constexpr const char* stationCall = "Petrel, THIS IS Kiel Radio. Channel 23. OVER";

double secondsOf(const audio::Samples& sound) {
    return static_cast<double>(sound.size()) / test::toneRate;
}

void expectSpeech(const audio::Samples& sound) {
    EXPECT_NEAR(secondsOf(sound), 5, 2);
    EXPECT_NEAR(test::loudnessOf(sound), 0.1, 0.04);
    EXPECT_GT(test::millisOfVoice(std::span(sound).first(test::toneRate / 3)), 0)
        << "It begins with silence.";
}

TEST(Voices, WithNoDownloadEveryStationSpeaksInBothLanguages) {
    const test::ScratchModels none;
    Voices voices;
    for (const Language language : {Language::English, Language::German}) {
        VoiceCasting casting(voices.stationModels(language));
        for (const char* station : {"a", "b", "c", "d", "e", "f", "g", "h"}) {
            const Voice& voice = casting.voiceOf(station);
            SCOPED_TRACE(voice.variant);
            EXPECT_TRUE(voices.isReady(voice));
            EXPECT_TRUE(espeak::hasVariant(voice.variant));
            expectSpeech(voices.say(stationCall, voice, language, Pace::Normal, test::toneRate));
        }
    }
}

TEST(Voices, DictationLeavesTimeToWrite) {
    Voices voices;
    const auto seconds = [&](Pace pace) {
        return secondsOf(
            voices.say("MMSI 211604380, fire on board", {}, Language::English, pace, test::toneRate));
    };
    EXPECT_GT(seconds(Pace::Slow), 1.15 * seconds(Pace::Normal));
    EXPECT_GT(seconds(Pace::Dictation), 1.8 * seconds(Pace::Normal));
}

TEST(Voices, TheFrenchSignalsReachTheEngineAsOperatorsSayThem) {
    const Voices voices;
    const auto sounds = [&](const char* text) {
        return espeak::transcribe(voices.phrasing().phrasesOf(text, Language::English, Pace::Normal).at(0),
                                  "en");
    };
    EXPECT_THAT(sounds("SECURITE"), testing::AllOf(testing::StartsWith("seɪk"), HasSubstr("tˈeɪ")));
    EXPECT_EQ(sounds("SILENCE FINI"), "siːlˈɒns fiːnˈiː.");
}

TEST(Voices, MarksInTheTextAreNotCommandsToTheEngine) {
    Voices voices;
    const auto seconds = [&](const std::string& text) {
        return secondsOf(voices.say(text, {}, Language::English, Pace::Normal, test::toneRate));
    };
    EXPECT_NEAR(seconds("[[hello]] <break/> \x01 world"), seconds("hello break world"), 0.8);
    EXPECT_EQ(seconds("… ?!"), 0);
    EXPECT_LT(seconds(std::string(5000, 'a')), 1);
}

TEST(Voices, AWrongNameListsTheRightOnes) {
    EXPECT_EQ(voiceNamed("ESPEAK+f3").variant, "f3");
    for (const char* name : {"espeak+nobody", "whisper-base", ""})
        EXPECT_THAT(test::refusalOf([&] { voiceNamed(name); }), HasSubstr("en_US-john-medium")) << name;
}

TEST(Voices, ANaturalVoiceSpeaksAtEveryPitch) {
    if (!test::canRunModels({"en_US-john-medium"}, piperIsBuiltIn()))
        GTEST_SKIP() << test::noModels;
    Voices voices;
    EXPECT_THAT(voices.stationModels(Language::English), testing::Contains("en_US-john-medium"));
    Voice john = voiceNamed("en_us-john-medium");
    EXPECT_FALSE(voices.isReady(john));
    for (const double pitch : {0.87, 1.15}) {
        john.pitch = pitch;
        expectSpeech(voices.say(stationCall, john, Language::English, Pace::Normal, test::toneRate));
    }
    EXPECT_TRUE(voices.isReady(john));
    EXPECT_THAT(
        test::refusalOf([&] { voices.say("Hallo", john, Language::German, Pace::Normal, test::toneRate); }),
        HasSubstr("does not speak German"));
}

TEST(Voices, AMissingOrDamagedVoiceIsNamed) {
    if (!piperIsBuiltIn())
        GTEST_SKIP() << test::noModels;
    const test::ScratchHome home;
    Voices voices{ModelStore(QString::fromStdString(home.path("models")))};
    const std::string name = "de_DE-thorsten-medium";
    EXPECT_THAT(test::refusalOf([&] { voices.load(name); }), HasSubstr(name + " is not installed"));
    home.write("models/" + name + "/" + name + ".onnx", "not a network");
    for (const char* config :
         {"{",
          R"({"audio": {"sample_rate": 22050}, "espeak": {"voice": "de"}, "phoneme_id_map": {"^": [1]}})"}) {
        home.write(join({"models", name, name}, "/") + ".onnx.json", config);
        EXPECT_THAT(test::refusalOf([&] { voices.load(name); }), HasSubstr(name + " is damaged"));
    }
}

} // namespace
} // namespace kanal16
