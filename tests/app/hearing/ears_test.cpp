#include "app/audio/resampler.h"
#include "app/audio/wav.h"
#include "app/evaluation/speakers.h"
#include "app/hearing/load_ears.h"
#include "app/hearing/recordings.h"
#include "app/storage/content_folders.h"
#include "core/procedure/grader.h"
#include "tests/support/scratch_home.h"
#include "tests/support/scratch_models.h"

#include <gmock/gmock.h>

namespace kanal16 {
namespace {

using testing::HasSubstr;

class RealEars : public testing::Test {
protected:
    void SetUp() override {
        if (!test::canRunModels({"whisper-base", "en_US-ljspeech-medium"}, piperIsBuiltIn()))
            GTEST_SKIP() << test::noModels;
        ears = loadEars(usualEars, 1);
    }

    static audio::Samples spoken(const std::string& words) {
        Chance chance(16);
        return evaluation::Speakers(Language::English, {}, 1)
            .say(words, {{.engine = "en_US-ljspeech-medium"}}, chance);
    }
    std::string heardIn(const audio::Samples& sound) const {
        return hearWhole(*ears, sound, {Language::English, facts}).text;
    }

    const Facts facts{
        .own = Identity{"Albatross", "yacht", CallSign::parse("DK2718"), Mmsi::parse("211003460")}};
    std::unique_ptr<Ears> ears;
};

TEST_F(RealEars, KeepEveryRepeatAndEveryZeroAndMendNoSlip) {
    std::string heard =
        heardIn(spoken("MAYDAY MAYDAY, THIS IS Albatross, Albatross, Albatross, MMSI 211003560"));
    std::erase(heard, ',');
    EXPECT_EQ(
        heard,
        "MAYDAY MAYDAY this is Albatross Albatross Albatross MMSI two one one zero zero three five six zero");
}

TEST_F(RealEars, NameAWrongDigitInQuietAndAskForItAgainInNoise) {
    const RuleBooks books(shippedContent());
    const RuleBook& book = books.book("itu");
    const audio::Samples call = spoken("MAYDAY, THIS IS Albatross, MMSI 211003560");
    const auto findingsIn = [&](double noise) {
        audio::Samples sound = call;
        evaluation::addNoise(sound, noise, 1);
        Transcript heard = hearWhole(*ears, sound, {Language::English, facts});
        EXPECT_THAT(heard.text, testing::Not(HasSubstr("four six")));
        return gradeSpoken(heard, books, book, &book.procedure("distress"), facts, Language::English)
            .findings;
    };
    const auto wrongMmsi = testing::Contains(testing::AllOf(testing::Field(&Finding::element, Element::Mmsi),
                                                            testing::Field(&Finding::kind, Fault::Wrong)));
    EXPECT_THAT(findingsIn(40), wrongMmsi);
    EXPECT_THAT(findingsIn(10),
                testing::AllOf(testing::Not(wrongMmsi),
                               testing::Contains(testing::Field(&Finding::kind, Fault::Unclear))));
}

TEST_F(RealEars, KeepWordsThatAreNotOfTheTrade) {
    EXPECT_THAT(
        heardIn(spoken(
            "we would like to stay for two nights, and my grandmother is asking about the restaurant")),
        testing::AllOf(HasSubstr("would like to stay"), HasSubstr("grandmother"),
                       HasSubstr("about the restaurant")));
}

TEST_F(RealEars, HearNoWordsInSilenceOrNoise) {
    audio::Samples sound(5UL * hearingRate, 0.1F);
    EXPECT_EQ(heardIn(audio::Samples(sound.size())), "");
    evaluation::addNoise(sound, -6, 1);
    EXPECT_EQ(heardIn(sound), "");
}

TEST_F(RealEars, HearFilesOfAnyRateAndChannelCountAlike) {
    const test::ScratchHome home;
    const audio::Samples sound = spoken("MMSI 211003460, over");
    for (const int rate : {8000, 22'050, 48'000}) {
        const audio::Samples channel = audio::resampled(sound, hearingRate, rate);
        audio::writeWav(home.path("call.wav"), {rate, {audio::Samples(channel.size()), channel}});
        EXPECT_THAT(heardIn(readSpeech(home.path("call.wav"))),
                    HasSubstr("two one one zero zero three four six zero"))
            << rate;
    }
}

TEST(Ears, NameAFolderThatHoldsNoModel) {
    const test::ScratchHome home;
    home.write("generation_config.json", "{}");
    EXPECT_THAT([&] { loadEars(home.path("")); },
                testing::ThrowsMessage<InputError>(HasSubstr("config.json is missing")));
}

} // namespace
} // namespace kanal16
