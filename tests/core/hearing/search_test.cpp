#include "tests/core/hearing/scripted_network.h"

#include <gtest/gtest.h>

namespace kanal16::hearing {
namespace {

std::string found(const Bursts& bursts, const std::vector<ScriptedWord>& script, Cost ofRepeat) {
    return textOf(wordsOf(pieceWith(bursts), ScriptedContext(script, ofRepeat).context));
}

TEST(Search, FindsARepeatThatWhisperPassesOver) {
    EXPECT_EQ(found({{20, 65}, {80, 125}, {140, 185}}, {{"one", 30}, {"nine", 150}}, 3), "one one nine ");
}

TEST(Search, AddsNoRepeatWhereEachBurstHasItsWord) {
    EXPECT_EQ(found({{20, 65}, {80, 125}}, {{"one", 30}, {"nine", 90}}, 3), "one nine ");
}

TEST(Search, AddsNoRepeatAfterADrawnOutWord) {
    EXPECT_EQ(found({{20, 65}, {75, 190}, {205, 260}, {275, 320}},
                    {{"one", 30}, {"degrees", 85}, {"one", 215}, {"nine", 285}}, 5),
              "one degrees one nine ");
}

} // namespace
} // namespace kanal16::hearing
