#include "core/hearing/recount.h"
#include "tests/core/hearing/scripted_network.h"

#include <gtest/gtest.h>

namespace kanal16::hearing {
namespace {

/// Three digits, a pause, and what was heard as "nine nine". On its own, any group sounds like "one nine
/// nine".
std::string recounted(const char* third, std::size_t secondGroupEnd) {
    const ScriptedContext scripted({{"one", 14}, {"nine", 40}, {"nine", 66}}, 30);
    const Piece whole = pieceWith({{20, 100}, {120, secondGroupEnd}});
    std::vector<HeardWord> words{{"nine", 20, 45},
                                 {"nine", 45, 70},
                                 {third, 70, 100},
                                 {"nine", 120, 150},
                                 {"nine", 150, secondGroupEnd}};
    Recount recount(words, whole, scripted.context);
    const std::size_t added = recount.check(words.size());
    EXPECT_EQ(words.size(), 5 + added);
    EXPECT_EQ(words.back().disputed, added > 0);
    return textOf(words);
}

TEST(Recount, FindsTheDigitMissingFromAGroupThatIsTooLong) {
    EXPECT_EQ(recounted("nine", 204), "nine nine nine one nine nine ");
}

TEST(Recount, LeavesAGroupThatIsAsShortAsItShouldBe) {
    EXPECT_EQ(recounted("nine", 180), "nine nine nine nine nine ");
}

TEST(Recount, DoesNotDoubleADigitThatWasPlacedInTheGroupBefore) {
    EXPECT_EQ(recounted("one", 204), "nine nine one nine nine ");
}

} // namespace
} // namespace kanal16::hearing
