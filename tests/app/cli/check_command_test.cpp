#include "app/cli/command_line.h"
#include "tests/support/files.h"
#include "tests/support/scratch_home.h"

#include <gmock/gmock.h>

#include <regex>
#include <sstream>

namespace kanal16::cli {
namespace {

class CheckCommand : public testing::Test {
protected:
    int call(std::vector<std::string> arguments) {
        std::ostringstream printed;
        const ExitStatus status = run(std::move(arguments), {}, printed, printed);
        out = printed.str();
        return static_cast<int>(status);
    }
    int check(const std::string& text) { return call({"check", home.write("drafts/mine.yaml", text)}); }

    /// The first example of a page of the manual.
    static std::string exampleIn(const std::string& page) {
        const std::string text = test::readFile(test::sourceFolder() / "docs" / page);
        const std::size_t first = text.find("```yaml\n") + 8;
        return text.substr(first, text.find("```", first) - first);
    }
    static std::string lostRudderWith(const std::string& old, const std::string& instead) {
        return std::regex_replace(exampleIn("scenarios.md"), std::regex(old), instead);
    }

    test::ScratchHome home;
    std::string out;
};

TEST_F(CheckCommand, AcceptsTheManualsExamples) {
    for (const char* page : {"scenarios.md", "rule-books.md", "exams.md"})
        EXPECT_EQ(check(exampleIn(page)), 0) << page << out;
}

TEST_F(CheckCommand, NamesTheFileLineAndFieldOfEachMistake) {
    EXPECT_EQ(
        check("format: 2\nid: mine\ntitle: Mine\nstory: Help!\nwaters: lake\ncast:\n  - {role: pirate}\n"
              "goals:\n  - {say: distress, task: Call., chanel: 16}\n"),
        2);
    for (const char* mistake :
         {"mine.yaml, line 5: waters", "mine.yaml, line 7: role", "mine.yaml, line 9: chanel"})
        EXPECT_THAT(out, testing::HasSubstr(mistake));
}

TEST_F(CheckCommand, RefusesAScenarioWhoseModelAnswerFails) {
    EXPECT_EQ(check(lostRudderWith("- say: urgency", "- channel: 70\n    say: urgency")), 2);
    EXPECT_THAT(out, testing::HasSubstr("the model answer fails with --rules"));
}

TEST_F(CheckCommand, RefusesACueThatCallsAStationWithoutAnMmsi) {
    EXPECT_EQ(check("format: 2\nid: mine\ntitle: Mine\nstory: Listen.\nwaters: sea\nneeds-dsc: true\n"
                    "cast: [{role: rescue}, {id: second, role: rescue, name: Bay Rescue}, {role: vessel}]\n"
                    "earlier: [{do: test-call, who: vessel, to: second}]\n"
                    "goals: [{do: test-call, to: rescue, task: Test.}]\n"),
              2);
    EXPECT_THAT(out, testing::HasSubstr("calls \"second\" by DSC, but that station has no MMSI"));
}

TEST_F(CheckCommand, ChecksAFileThatLiesInTheDataFolderAndFindsATakenId) {
    home.write("scenarios/mine.yaml", exampleIn("scenarios.md"));
    EXPECT_EQ(call({"check", home.path("")}), 0) << out;
    EXPECT_EQ(check(lostRudderWith("lost-rudder", "distress-fire")), 2);
    EXPECT_THAT(out, testing::HasSubstr("there is already a scenario"));
}

TEST_F(CheckCommand, RefusesAtOnceWhatIsTooBigOrExpands) {
    EXPECT_EQ(check(std::string(1'000'001, '#')), 2);
    EXPECT_THAT(out, testing::HasSubstr("1 MB"));
    EXPECT_EQ(check("a: &a [x, x]\nb: &b [*a, *a]\nc: [*b, *b]\n"), 2);
    EXPECT_THAT(out, testing::HasSubstr("line 2"));
}

TEST_F(CheckCommand, ContentFromNotepadLoadsAndKeepsItsLeadingZeros) {
    const std::string windows1252 =
        "format: 2\r\nid: mine\r\ntitle: M\xF6we\r\nstory: At {start}, call {rescue.mmsi}.\r\nwaters: sea\r\n"
        "time: 0045\r\nown: {name: M\xF6we}\r\ncast:\r\n  - {role: rescue, mmsi: 002111111}\r\n"
        "goals:\r\n  - {do: test-call, to: rescue, task: \"At {start} from {own} to {rescue.mmsi}\"}\r\n";
    std::string utf16 = "\xFF\xFE";
    for (const char byte : windows1252)
        utf16 += {byte, '\0'};
    const std::string utf8 = "\xEF\xBB\xBF" + std::regex_replace(windows1252, std::regex("\xF6"), "ö");
    for (const std::string& bytes : {windows1252, utf16, utf8}) {
        home.write("scenarios/mine.yaml", bytes);
        ASSERT_EQ(call({"solve", "mine", "--rules", "itu", "--language", "en"}), 0) << out;
        EXPECT_THAT(out, testing::HasSubstr("At 0045 UTC from Möwe to 002111111"));
    }
}

} // namespace
} // namespace kanal16::cli
