#include "core/drill/journal.h"
#include "core/drill/result.h"
#include "tests/support/changed_content.h"

#include <gtest/gtest.h>

namespace kanal16::drill {
namespace {

TEST(ReleasedRound, IsReadWhole) {
    const std::string journal = test::releasedSample("drill-journal.json");
    const std::string result = test::releasedSample("drill-result.json");
    EXPECT_EQ(toText(readJournal(journal)), journal);
    EXPECT_EQ(toText(readResult(result)), result);
}

} // namespace
} // namespace kanal16::drill
