#include "core/content/input_error.h"
#include "core/radio/recipes.h"
#include "tests/core/radio/test_set.h"

namespace kanal16::radio::test {

TEST(HandStep, TextSurvivesTheRoundTrip) {
    for (const char* line : {"press hi-lo", "hold distress 3.5", "open cover", "close cover",
                             "turn squelch -2", "tune 06", "choose DSC Calls", "type 002111240"})
        EXPECT_EQ(toText(parseStep(line)), line);
    EXPECT_EQ(parseStep("  CHOOSE\t\"DSC Calls\" "), HandStep(Choose{"DSC Calls"}));
}

TEST(HandStep, MalformedLinesAreRefused) {
    for (const char* line : {"", "jump", "press", "press red", "hold distress", "hold distress -1",
                             "hold distress nan", "turn channel", "turn wheel 1", "turn channel 2147483647",
                             "tune", "tune sixteen", "tune 99999999999", "choose", "type \"\"", "open door"})
        EXPECT_THROW(parseStep(line), InputError) << line;
}

TEST(HandStep, AShorthandSaysWhyItCannotBeDone) {
    TestSet set;
    EXPECT_THAT(errorOf(set, "press 5"), HasSubstr("has no key \"5\""));
    EXPECT_THAT(errorOf(set, "tune 99"), HasSubstr("no channel 99"));
    EXPECT_THAT(errorOf(set, "type 1"), HasSubstr("asks for no number"));
    EXPECT_THAT(errorOf(set, "press menu; choose weather"), HasSubstr("On offer: DSC Calls, DSC Settings"));
    EXPECT_THAT(errorOf(set, "choose dsc"), HasSubstr("more than one"));
    EXPECT_THAT(errorOf(set, "choose calls; choose test; choose manual; type 12x"), HasSubstr("0123456789"));
    EXPECT_THAT(errorOf(set, "type 1234567890"), HasSubstr("more characters"));
    EXPECT_THAT(errorOf(set, "press power; tune 16"), HasSubstr("switched off"));
}

TEST(HandStep, ARecipeReadsAsAHandWouldDoIt) {
    std::vector<std::string> lines;
    for (const HandStep& step : recipe::sendAlert(TestSet(), Nature::Fire))
        lines.push_back(toText(step));
    EXPECT_THAT(lines, testing::ElementsAre("press menu", "choose DSC Calls", "choose Distress Call",
                                            "choose Fire/Explosion", "open cover", "hold distress 3.5"));
}

TEST(InputField, TheKnobPicksADigitAndEnterMovesOn) {
    TestSet set("knob-menu");
    set.run("press menu; choose test call; choose manual; turn channel 3; press enter; turn channel -1");
    EXPECT_THAT(set.display(), HasSubstr("MMSI 29_______"));
    set.run("press clear");
    EXPECT_THAT(set.display(), HasSubstr("MMSI _________"));
    set.take<Beep>();
    set.run("press enter");
    EXPECT_THAT(set.take<Beep>(), testing::Contains(Beep::Error));
}

} // namespace kanal16::radio::test
