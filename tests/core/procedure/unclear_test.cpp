#include "core/content/enum_names.h"
#include "core/procedure/model_answer.h"
#include "tests/core/procedure/grading.h"

#include <gmock/gmock.h>

namespace kanal16::test {
namespace {

using testing::ElementsAre;

/// Skua's MAYDAY with one piece replaced. Words in brackets were not heard for certain.
struct SpokenMayday {
    SpokenMayday(const std::string& piece, const std::string& instead) {
        text.replace(text.rfind(piece), piece.size(), instead);
        GradeOptions options;
        for (auto open = text.find('['); open != std::string::npos; open = text.find('[')) {
            const auto close = text.erase(open, 1).find(']');
            text.erase(close, 1);
            options.unclear.push_back({open, close});
        }
        const Task task = taskNamed("de-src", "distress");
        grade = task.grade(text, task.procedure->exampleFacts, options);
    }

    std::vector<std::string> askedFor() const {
        std::vector<std::string> parts;
        for (const Finding& finding : grade.findings) {
            if (finding.kind == Fault::Unclear && finding.severity == Severity::Note)
                parts.push_back(std::string(nameOf(finding.element)) + ": " +
                                std::string(finding.span.of(text)));
        }
        return parts;
    }

    std::string text =
        "Mayday Mayday Mayday this is Skua Skua Skua DK2718 211503460 Mayday Skua Delta Kilo 2718 "
        "MMSI 211503460 position 54 degrees 12.4 minutes north 007 degrees 41.8 minutes east "
        "we are on fire require assistance over";
    Grade grade;
};

TEST(Unclear, AnUnsettledDigitIsAskedForWhetherItReadsRightOrWrong) {
    for (const std::string digit : {"3", "8"}) {
        const SpokenMayday call("211503460", "21150[" + digit + "]460");
        EXPECT_EQ(call.grade.verdict, Verdict::Repeat);
        EXPECT_THAT(call.askedFor(), ElementsAre("mmsi: MMSI 21150" + digit + "460"));
        EXPECT_EQ(faultsOf(call.grade), Faults{});
    }
}

TEST(Unclear, APositionThatAMisheardWordBrokeIsAskedForWhole) {
    const SpokenMayday call("north", "[nor]");
    EXPECT_EQ(call.grade.verdict, Verdict::Repeat);
    EXPECT_THAT(call.askedFor(),
                ElementsAre("position: 54 degrees 12.4 minutes nor 007 degrees 41.8 minutes east"));
}

TEST(Unclear, ACertainFaultFailsWhateverElseIsUnclear) {
    const SpokenMayday call("2718 MMSI 211503460 position 54", "[2]718 MMSI 211503460 position 55");
    EXPECT_EQ(call.grade.verdict, Verdict::Fail);
    EXPECT_EQ(faultsOf(call.grade), Faults{"position:wrong"});
}

TEST(Unclear, WhatTheVerdictDoesNotHangOnIsNotAskedForAndCostsNothing) {
    const SpokenMayday call("over", "[ova]");
    EXPECT_EQ(call.grade.verdict, Verdict::Pass);
    EXPECT_EQ(call.grade.score, 100);
    EXPECT_THAT(call.askedFor(), ElementsAre("closing: ova"));
    EXPECT_TRUE(SpokenMayday("we are", "[we] [are]").grade.findings.empty());
}

TEST(Unclear, AMissingNatureIsExcusedOnlyByUnclearWordsInItsPlace) {
    EXPECT_EQ(SpokenMayday("on fire", "on [file]").grade.verdict, Verdict::Repeat);
    EXPECT_EQ(SpokenMayday("on fire", "on file").grade.verdict, Verdict::Fail);
}

TEST(Unclear, NoModelAnswerFailsOrPassesWhenAllOfItIsUnclear) {
    for (const Task& task : everyTask()) {
        const Facts facts = seededFacts(task, 6);
        const std::string text = ModelAnswer(shippedBooks(), *task.book, facts).of(*task.procedure);
        const Grade result = task.grade(text, facts, {.unclear = {{0, text.size()}}});
        const bool namesAnyone = text.find(facts.own->name) != std::string::npos;
        EXPECT_NE(result.verdict, Verdict::Fail) << task.name();
        EXPECT_TRUE(result.verdict == Verdict::Repeat || !namesAnyone) << task.name();
        EXPECT_TRUE(spansAreSound(result, text)) << task.name();
    }
}

TEST(Unclear, WhatARecogniserWritesIsRead) {
    for (const auto& [piece, written] : std::vector<std::pair<std::string, std::string>>{
             {"211503460", "2-1-1-5-0-3-4-6-0"},
             {"211503460", "2, 1, 1, 5, 0, 3, 4, 6, 0."},
             {"211503460", "211-503-460"},
             {"54 degrees 12.4 minutes north", "54° 12 decimal 4 minutes, North,"},
             {"Mayday Mayday Mayday", "May-day! Mayday, May Day."}})
        EXPECT_EQ(SpokenMayday(piece, written).grade.score, 100) << written;
}

} // namespace
} // namespace kanal16::test
