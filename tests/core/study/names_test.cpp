#include "core/study/csv.h"
#include "tests/core/study/attempts.h"
#include "tests/support/input_errors.h"

#include <gmock/gmock.h>

namespace kanal16::study {
namespace {

TEST(LearnerName, AnyPrintableLineWillDo) {
    for (const std::string& name : test::awkwardNames)
        EXPECT_EQ(checkedName(" " + name + " "), name);
    EXPECT_FALSE(faultInName(std::string(maxNameLength, 'a')));
    EXPECT_EQ(faultInName(std::string(maxNameLength + 1, 'a')), NameFault::TooLong);
    EXPECT_EQ(faultInName(" \u200B "), NameFault::Empty);
    EXPECT_EQ(faultInName("a\nb"), NameFault::Unprintable);
    EXPECT_EQ(faultInName("J\xF6rg"), NameFault::Unprintable);
    EXPECT_THAT(test::refusalOf([] { checkedName(""); }), testing::HasSubstr("cannot be empty"));
}

TEST(LearnerName, IsTheSameInAnyCaseAndComposition) {
    EXPECT_EQ(foldedName("JÖRG"), foldedName("jo\u0308rg"));
    EXPECT_NE(foldedName("Jörg"), foldedName("Jorg"));
    EXPECT_NE(foldedName("Weiß"), foldedName("Weiss"));
}

TEST(Csv, ACellIsNeverAFormulaAndNeverEndsEarly) {
    EXPECT_EQ(csvCell("=1+1"), "\"'=1+1\"");
    EXPECT_EQ(csvCell("<b>x</b>"), "\"<b>x</b>\"");
    EXPECT_EQ(csvCell("O'Brien; --"), "\"O'Brien; --\"");
    EXPECT_EQ(csvCell("a\",\"=b"), "\"a\"\",\"\"=b\"");
    for (const char* start : {"+1", "-1", "@SUM(A1)", "\t=1", "\r=1", "  =1"})
        EXPECT_THAT(csvCell(start), testing::StartsWith("\"'"));
}

TEST(Csv, ListsTheOldestFirstWithTheSeparatorOfItsLanguage) {
    const std::vector attempts{test::slipped("time/missing", 1), test::tried(test::distressCall, 0)};
    const std::string table = toCsv("=1+1", attempts, Language::German);
    EXPECT_THAT(table, testing::StartsWith("\xEF\xBB\xBFlearner;time;kind;"));
    EXPECT_THAT(
        table,
        testing::HasSubstr(
            "findings\r\n\"'=1+1\";2026-05-01 12:00:00;\"scenario\";\"distress-fire\";\"Feuer an Bord\";"));
    EXPECT_THAT(table, testing::EndsWith(
                           ";90;\"pass\";85;\"say:distress 85\";\"You made the slip time/missing\"\r\n"));
    EXPECT_THAT(toCsv("Anna", {}, Language::English), testing::EndsWith("score,skills,findings\r\n"));
}

} // namespace
} // namespace kanal16::study
