#include "core/content/input_error.h"
#include "core/language/diction.h"
#include "core/language/lexicon.h"
#include "tests/support/files.h"

#include <gmock/gmock.h>

namespace kanal16 {
namespace {

using testing::ElementsAre;

const Lexicon& shippedWords() {
    static const Lexicon lexicon = Lexicon::load(test::shippedContent());
    return lexicon;
}

std::string digitsSaidBy(std::string_view text) {
    std::string digits;
    for (const Token& token : shippedWords().tokensOf(text))
        digits += token.isNumeral() ? token.digits : "-";
    return digits;
}

std::string meantBy(std::string_view word) {
    return shippedWords().tokensOf(word).at(0).meant;
}

TEST(Tokens, KeepTheirPlaceInTheText) {
    const std::string_view text = "Möwe, DK44 7°";
    std::vector<std::string_view> pieces;
    for (const Token& token : tokenise(text))
        pieces.push_back(token.span.of(text));
    EXPECT_THAT(pieces, ElementsAre("Möwe", "DK", "44", "7", "°"));
}

TEST(Tokens, KnowWhatStandsBetweenThem) {
    std::vector<Gap> gaps;
    for (const Token& token : tokenise("a1 2.3-4 -5, 6"))
        gaps.push_back(token.gap);
    EXPECT_THAT(gaps, ElementsAre(Gap::Pause, Gap::Joined, Gap::Space, Gap::Point, Gap::Dash, Gap::Minus,
                                  Gap::Pause));
}

TEST(Tokens, BrokenBytesSeparateWords) {
    EXPECT_EQ(tokenise("may\xFF\xC3 day").size(), 2U);
}

TEST(Tokens, UmlautsFoldAlikeHoweverTheyAreTyped) {
    EXPECT_EQ(folded("MÖWE"), folded("Moewe"));
    EXPECT_EQ(folded("Mo\u0308we"), folded("mowe"));
}

TEST(NumberWords, AreReadSinglyInGroupsAndWhole) {
    EXPECT_EQ(digitsSaidBy("niner fife Bissotwo"), "952");
    EXPECT_EQ(digitsSaidBy("double oh triple seven"), "00777");
    EXPECT_EQ(digitsSaidBy("three hundred and sixty-one"), "361");
    EXPECT_EQ(digitsSaidBy("achthundertzweiundvierzig"), "842");
    EXPECT_EQ(digitsSaidBy("four, uh, two"), "42");
}

TEST(NumberWords, OrdinaryWordsAreDigitsOnlyBesideOthers) {
    EXPECT_EQ(digitsSaidBy("a tree"), "--");
    EXPECT_EQ(digitsSaidBy("one tree"), "13");
}

TEST(NumberWords, AreNeverMended) {
    EXPECT_EQ(digitsSaidBy("sevne"), "-");
}

TEST(Slips, ThoseOfFingersAndSpellersAreMended) {
    EXPECT_EQ(meantBy("sinknig"), "sinking");
    EXPECT_EQ(meantBy("colision"), "collision");
    EXPECT_EQ(meantBy("agrond"), "aground");
    EXPECT_EQ(meantBy("floodimg"), "flooding");
    EXPECT_EQ(meantBy("asistence"), "assistance");
}

TEST(Slips, RealWordsStayAsTheyAre) {
    for (const char* word : {"paint", "food", "since", "spoke", "night", "connection", "reporting",
                             "grinding", "confusion", "often", "mouth", "stinkt", "abgefahren"})
        EXPECT_EQ(meantBy(word), word);
}

TEST(Patterns, HaveChoicesOptionsSkipsAndCompounds) {
    const auto wordsMatched = [](std::string_view notation, std::string_view text) {
        return Pattern(notation).match(tokenise(text), 0).value_or(Pattern::Match{0}).end;
    };
    EXPECT_EQ(wordsMatched("[please] stop|halt now", "halt now please"), 2U);
    EXPECT_EQ(wordsMatched("pump ~2 dead", "pump is quite dead"), 4U);
    EXPECT_EQ(wordsMatched("pump ~2 dead", "pump works. Dead calm"), 0U);
    EXPECT_EQ(wordsMatched("*schaden", "Ruderschaden"), 1U);
    EXPECT_THROW(Pattern("[only] [options]"), InputError);
}

TEST(LexiconFiles, AMistakeIsNamedWithItsFileAndLine) {
    const auto complains = [](const std::string& cause) {
        return testing::ThrowsMessage<InputError>(
            testing::AllOf(testing::HasSubstr("lexicon/club.yaml, line 4"), testing::HasSubstr(cause)));
    };
    const auto loading = [](const std::string& line) {
        return [line] { Lexicon::load({{"lexicon/club.yaml", "format: 1\ncues:\n  nature:\n    " + line}}); };
    };
    EXPECT_THAT(loading("kraken: tentacles"), complains("kraken"));
    EXPECT_THAT(loading("fire: $stove burns"), complains("$stove"));
}

TEST(Dictions, SayValuesInWritingOrInWords) {
    Phrasebook phrases;
    phrases.add(fileAt(test::shippedContent(), "messages/diction.yaml"));
    const Position spot = LatLon{-5.5, 7.025};
    EXPECT_EQ(Diction(phrases, Language::English, Manner::Written).position(spot), "05°30.0'S 007°01.5'E");
    EXPECT_EQ(Diction(phrases, Language::English, Manner::Spoken).characters("2AB"), "two Alfa Bravo");
    EXPECT_EQ(Diction(phrases, Language::German, Manner::Spoken).position(RiverKilometre{"Main", 2.5}),
              "Main Kilometer zwo Komma fünf");
}

TEST(Dictions, EachFigureTakesAsLongAsAWord) {
    EXPECT_EQ(speakingTime("channel 16"), speakingTime("channel one six"));
    EXPECT_LT(speakingTime("channel"), speakingTime("channel 16"));
}

} // namespace
} // namespace kanal16
