#include "core/speaking/phrasing.h"

#include "tests/support/files.h"

#include <gmock/gmock.h>
#include <rapidcheck/gtest.h>

namespace kanal16 {
namespace {

std::vector<Phrase> phrasesOf(std::string_view text, Language language = Language::English,
                              Pace pace = Pace::Normal) {
    static const Phrasing phrasing(test::shippedContent());
    return phrasing.phrasesOf(text, language, pace);
}

std::string said(std::string_view text, Language language = Language::English, Pace pace = Pace::Normal) {
    std::vector<std::string> words;
    for (const Phrase& phrase : phrasesOf(text, language, pace)) {
        for (const SpokenWord& word : phrase.words)
            words.push_back(word.text);
    }
    return join(words, " ");
}

TEST(Phrasing, SaysNumbersDigitByDigitWithEveryZero) {
    EXPECT_EQ(said("MMSI 002111240"), "mmsi zero zero two one one one two four zero");
    EXPECT_EQ(said("channel 16 at 0800 UTC"), "channel one six at zero eight zero zero utc");
    EXPECT_EQ(said("Kanal 72", Language::German), "kanal sieben zwo");
}

TEST(Phrasing, SpellsCallSignsButNotSignals) {
    EXPECT_EQ(said("THIS IS Petrel DK4417 OVER"), "this is petrel delta kilo four four one seven over");
    EXPECT_EQ(said("Nordlicht DBAS OUT"), "nordlicht delta bravo alfa sierra out");
    EXPECT_EQ(said("call sign OE2W"), "call sign oscar echo two whiskey");
    EXPECT_EQ(said("ALL STATIONS"), "all stations");
}

TEST(Phrasing, SaysAPositionInWords) {
    EXPECT_EQ(said("54°10.5'N 007°53.2'E"), "five four degrees one zero decimal five minutes north "
                                            "zero zero seven degrees five three decimal two minutes east");
}

TEST(Phrasing, TheFrenchSignalsHaveTheirOwnSounds) {
    for (const Language language : {Language::English, Language::German}) {
        for (const char* signal : {"SECURITE", "Sécurité", "SILENCE FINI", "silence mayday", "PAN PAN"})
            EXPECT_NE(phrasesOf(signal, language).at(0).words.at(0).phonemes, "") << signal;
    }
    EXPECT_EQ(phrasesOf("keep radio silence").at(0).words.at(2).phonemes, "");
}

TEST(Phrasing, EachRepeatIsAPhraseOfItsOwn) {
    EXPECT_EQ(phrasesOf("MAYDAY MAYDAY MAYDAY").size(), 3U);
    EXPECT_EQ(phrasesOf("Kiel Radio Kiel Radio").size(), 2U);
}

TEST(Phrasing, TheFirstPhraseIsShortSoThatItCanBeHeardSoon) {
    EXPECT_LE(phrasesOf("a large red container is drifting in the middle of the fairway").at(0).words.size(),
              4U);
}

TEST(Phrasing, AQuestionKeepsItsMelody) {
    const auto phrases = phrasesOf("Who calls? OVER");
    EXPECT_EQ(phrases.front().ending, '?');
    EXPECT_EQ(phrases.back().ending, '.');
}

TEST(Phrasing, DictationHasTheSameWordsAndLongerPauses) {
    const std::string text = "Petrel, MMSI 211604380. Fire in the engine room, four persons on board";
    EXPECT_EQ(said(text, Language::English, Pace::Dictation), said(text));
    const Phrase normal = phrasesOf(text).front();
    const Phrase dictated = phrasesOf(text, Language::English, Pace::Dictation).front();
    EXPECT_GT(dictated.pause, 4 * normal.pause);
    EXPECT_LT(dictated.tempo, normal.tempo);
}

RC_GTEST_PROP(Phrasing, AnyBytesGiveWordsThatPointIntoTheText, (const std::string& text)) {
    std::size_t reached = 0;
    for (const Phrase& phrase : phrasesOf(text)) {
        RC_ASSERT(!phrase.words.empty());
        for (const SpokenWord& word : phrase.words) {
            RC_ASSERT(word.span.begin >= reached && word.span.end <= text.size());
            reached = word.span.begin;
        }
    }
}

RC_GTEST_PROP(Phrasing, NoDigitIsLostOrAdded, ()) {
    const auto digits =
        *rc::gen::nonEmpty(rc::gen::container<std::string>(rc::gen::elementOf(std::string("0011"))));
    std::vector<std::string> words;
    for (const char digit : digits)
        words.emplace_back(digit == '0' ? "zero" : "one");
    RC_ASSERT(said(digits) == join(words, " "));
}

} // namespace
} // namespace kanal16
