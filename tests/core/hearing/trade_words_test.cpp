#include "core/hearing/trade_words.h"
#include "core/hearing/writing.h"
#include "tests/support/files.h"

#include <gmock/gmock.h>

namespace kanal16::hearing {
namespace {

TradeWords wordsForSkua(Language language, const char* mmsi) {
    static const RuleBooks books(test::shippedContent());
    Facts facts{.own = Identity{"Skua", "yacht", CallSign::parse("DK2718"), Mmsi::parse(mmsi)}};
    return TradeWords(test::shippedContent(), books.lexicon(), language).forTask(facts);
}

TEST(TradeWords, ANameThatIsALetterOffIsShakyAndKeepsItsSpelling) {
    const TradeWords words = wordsForSkua(Language::English, "211503460");
    const Transcript heard = writtenDown({{.text = "Skua"}, {.text = "Scua"}, {.text = "Svea"}}, words);
    EXPECT_EQ(heard.text, "Skua Scua Svea");
    EXPECT_THAT(heard.shaky, testing::ElementsAre(Span{5, 9}));
}

TEST(TradeWords, FavourNoDigitNoLetterAndNoCount) {
    for (const Language language : {Language::English, Language::German}) {
        const TradeWords words = wordsForSkua(language, "211503460");
        EXPECT_EQ(words.manner, wordsForSkua(language, "235999888").manner);
        for (const std::string& before : words.digits) {
            for (const std::string& digit : words.digits)
                EXPECT_EQ(words.costOf(folded(before), folded(digit)), TradeWords::usual)
                    << before << ' ' << digit;
        }
        EXPECT_EQ(words.costOf("skua", "delta"), words.costOf("skua", "yankee"));
        EXPECT_EQ(words.costOf("mayday", "mayday"),
                  words.costOf("mayday", language == Language::German ? "hier" : "this"));
    }
}

TEST(TradeWords, PreferTheTasksNamesToTheLexiconAndThatToStrangeWords) {
    const TradeWords words = wordsForSkua(Language::English, "211503460");
    EXPECT_LT(words.costOf("is", "skua"), words.costOf("is", "lighthouse"));
    EXPECT_LT(words.costOf("is", "lighthouse"), words.costOf("is", "skewer"));
}

TEST(Writing, SpellsAsTheTradeDoesAndMarksACloseCall) {
    const Transcript written = writtenDown({{"may", 0, 20},
                                            {"day", 20, 40},
                                            {"skua", 90, 120},
                                            {"Alpha", 125, 150},
                                            {"five", 200, 230, {{"nine", 0.2F}}},
                                            {"one", 235, 260, {{"nine", 4}}}},
                                           wordsForSkua(Language::English, "211503460"));
    EXPECT_EQ(written.text, "MAYDAY, Skua Alfa five one");
    ASSERT_EQ(written.unclear.size(), 1U);
    EXPECT_EQ(written.unclear[0].of(written.text), "five");
    EXPECT_EQ(written.stretches.back().end, Millis(2600));
}

} // namespace
} // namespace kanal16::hearing
