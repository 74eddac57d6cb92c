#include "core/hearing/writing.h"
#include "core/procedure/rule_book.h"
#include "tests/support/files.h"

#include <gmock/gmock.h>

namespace kanal16::hearing {
namespace {

using testing::ElementsAre;
using testing::IsEmpty;

/// "two five nine", with the middle word as given.
Transcript around(HeardWord middle) {
    static const RuleBooks books(test::shippedContent());
    static const TradeWords words(test::shippedContent(), books.lexicon(), Language::English);
    middle.text = middle.text.empty() ? "five" : middle.text;
    return writtenDown({{.text = "two"}, std::move(middle), {.text = "nine"}}, words);
}

constexpr Span five{4, 8};

TEST(Writing, ADigitThatBarelyBeatsAnotherIsUnclearWhateverWasDue) {
    EXPECT_THAT(around({.rivals = {{"four", 0.2F}}}).unclear, ElementsAre(five));
    EXPECT_THAT(around({.rivals = {{"four", 2}}}).unclear, IsEmpty());
}

TEST(Writing, ADigitThatCameHardOrThatASecondHearingDisputesIsShaky) {
    EXPECT_THAT(around({.total = 6}).shaky, ElementsAre(five));
    EXPECT_THAT(around({.disputed = true}).shaky, ElementsAre(five));
    EXPECT_THAT(around({.disputed = true}).unclear, IsEmpty());
    EXPECT_THAT(around({}).shaky, IsEmpty());
}

TEST(Writing, ARepeatThatIsNotSureMayNotHaveBeenSaid) {
    EXPECT_THAT(around({.text = "two", .cost = 1}).rivals, ElementsAre(testing::Field(&Rival::words, "")));
    EXPECT_THAT(around({.text = "two"}).rivals, IsEmpty());
}

} // namespace
} // namespace kanal16::hearing
