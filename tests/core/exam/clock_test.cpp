#include "core/exam/examiner.h"
#include "tests/core/exam/candidate.h"
#include "tests/support/input_errors.h"

#include <gmock/gmock.h>

namespace kanal16::exam {
namespace {

using namespace std::chrono_literals;
using test::Candidate;
using testing::HasSubstr;

struct Practical {
    const char* exam;
    const char* allButTheLast;
    std::chrono::minutes time;
};
const std::array practicals{
    Practical{"de-src", "+ + + + + +", 20min}, Practical{"de-ubi", "+ + + + + +", 15min},
    Practical{"uk-src", "+ + + + + + +", 30min}, Practical{"ch-src", "+ + + +", 20min}};

Exam examOf(const std::string& scenario, const std::string& rules) {
    return readExam(
        {"exams/one.yaml", "{format: 1, id: one, title: One, minutes: 3, rules: " + rules +
                               ", parts: [{id: p, title: P, tasks: [{id: t, title: T, scenario: " + scenario +
                               "}]}]}"},
        test::shippedExams().library);
}

TEST(ExamClock, TheLastMomentCountsAndTheNextDoesNot) {
    for (const Practical& practical : practicals) {
        SCOPED_TRACE(practical.exam);
        Candidate inTime({practical.exam});
        inTime.attempts(practical.allButTheLast).sitting.apply(move::Spend{practical.time});
        Candidate late = inTime;
        EXPECT_EQ(inTime.attempts("+").sitting.report().verdict, Verdict::Pass);
        late.sitting.apply(move::Spend{1ms});
        ASSERT_TRUE(late.sitting.isOver());
        EXPECT_EQ(late.sitting.report().decision, Decision::OutOfTime);
        EXPECT_EQ(late.sitting.report().clock.used, practical.time);
    }
}

TEST(ExamClock, FinishedWorkOnTheDeskCountsButTasksStillDueDoNot) {
    for (const auto& [before, verdict] :
         {std::pair("+ + + +", Verdict::Pass), std::pair("+ + +", Verdict::Fail)}) {
        Candidate candidate({"ch-src"});
        candidate.attempts(before).doTheWork();
        candidate.sitting.apply(move::Spend{21min});
        EXPECT_EQ(candidate.sitting.report().verdict, verdict);
    }
}

TEST(ExamClock, ATransmissionThatIsCutOffFailsEvenWithAllItsWordsOut) {
    const Exam exam = examOf("distress-fire", "itu");
    Sitting sitting(Paper(test::shippedExams(), exam, {}));
    std::vector<Input> work = test::modelWork(sitting.task().assignment);
    const auto release = std::find_if(work.begin(), work.end(), [](const Input& input) {
        const auto* hand = std::get_if<radio::Input>(&input);
        return hand && *hand == radio::Input(radio::KeyUp{radio::Key::PushToTalk});
    });
    Sitting released = sitting;
    released.apply(move::Work{{work.begin(), release + 1}});
    released.apply(move::Spend{4min});
    EXPECT_EQ(released.report().verdict, Verdict::Pass);

    sitting.apply(move::Work{{work.begin(), release}});
    sitting.apply(move::Spend{4min});
    const Report report = sitting.report();
    EXPECT_EQ(report.decision, Decision::OutOfTime);
    EXPECT_EQ(report.parts[0].tasks[0].attempts.at(0).result.handling.at(0).rule, "cut-off");
}

TEST(ExamClock, RunsOutInTheMiddleOfAScriptsWords) {
    const Exam exam = examOf("urgency-engine", "inland");
    const Paper paper(test::shippedExams(), exam, {});
    const Report report = test::played(paper, "wait 172\n" + solve(paper));
    EXPECT_EQ(report.decision, Decision::OutOfTime);
    EXPECT_THAT(report.reason, HasSubstr("3:00 min ran out at task 1"));
    EXPECT_EQ(report.parts[0].tasks[0].attempts.at(0).result.handling.at(0).rule, "cut-off");
}

TEST(ExamClock, AWaitThatTheProcedurePrescribesIsNotCounted) {
    const auto& books = test::shippedExams().library.books.all();
    int waits = 0;
    for (const RuleBook& book : books) {
        if (!test::shippedExams().library.scenario("false-alert").suits(book))
            continue;
        const Exam exam = examOf("false-alert", book.id);
        const Paper paper(test::shippedExams(), exam, {});
        const Report report = test::played(paper, solve(paper));
        EXPECT_EQ(report.verdict, Verdict::Pass) << book.id;
        const Journal& journal = report.parts[0].tasks[0].attempts.at(0).journal.value();
        waits += Exercise(paper.library(), journal).now() > report.clock.used + 4min ? 1 : 0;
    }
    EXPECT_GT(waits, 0);
}

TEST(ExamClock, ATypistGetsTheAllowanceOnceAndNoneForTheDictation) {
    Candidate candidate({"de-src"});
    candidate.sitting.apply(move::Typing{});
    EXPECT_EQ(candidate.sitting.clock().left(), 10min);
    candidate.attempts("+").sitting.apply(move::Typing{});
    candidate.sitting.apply(move::Spend{30min});
    const Report report = candidate.attempts("+ + + + + +").sitting.report();
    EXPECT_EQ(report.verdict, Verdict::Pass);
    EXPECT_EQ(report.clock, (Clock{20min, 10min, 30min}));
}

TEST(ExamClock, AMessageHasItsOwnFiveMinutes) {
    Candidate candidate({"de-ubi"});
    candidate.sitting.apply(move::Spend{5min + 1ms});
    EXPECT_EQ(candidate.sitting.clock().left(), 5min);
    EXPECT_EQ(candidate.attempts("+").sitting.clock().left(), 15min);
    EXPECT_EQ(candidate.attempts("+ + + + +").sitting.report().decision, Decision::OutOfTime);
}

TEST(ExamResume, GoesOnAtTheSameTaskWithTheSameTimeAfterEveryMove) {
    Candidate straight({"de-ubi", "", "handheld", 7, Language::German});
    Candidate broken = straight;
    const auto both = [&](const std::function<void(Candidate&)>& act) {
        act(straight);
        act(broken);
        broken.sitting = readSitting(test::shippedExams(), toText(broken.sitting));
        ASSERT_EQ(broken.sitting.isOver(), straight.sitting.isOver());
        if (straight.sitting.isOver())
            return;
        EXPECT_EQ(broken.sitting.task().number, straight.sitting.task().number);
        EXPECT_EQ(broken.sitting.attempt(), straight.sitting.attempt());
        EXPECT_EQ(broken.sitting.clock(), straight.sitting.clock());
        EXPECT_EQ(broken.sitting.sheet(), straight.sitting.sheet());
        EXPECT_EQ(toText(broken.sitting.journal()), toText(straight.sitting.journal()));
    };
    for (const char sign : std::string_view("++-++++--+")) {
        both([](Candidate& candidate) { candidate.sitting.apply(move::Spend{61'300ms}); });
        both([](Candidate& candidate) { candidate.sitting.apply(move::Typing{}); });
        if (sign == '+')
            both([](Candidate& candidate) { candidate.doTheWork(); });
        both([](Candidate& candidate) { candidate.sitting.apply(move::Spend{70s}); });
        both([](Candidate& candidate) { candidate.sitting.apply(move::HandIn{}); });
    }
    EXPECT_EQ(straight.sitting.report().verdict, Verdict::Pass);
    EXPECT_EQ(toText(broken.sitting.report()), toText(straight.sitting.report()));
}

TEST(ExamResume, RefusesWhatIsDamagedNewerOrOfAChangedExam) {
    const std::string saved = toText(Candidate({"de-src"}).attempts("+").sitting);
    const auto refusal = [](const std::string& text) {
        return test::refusalOf([&] { readSitting(test::shippedExams(), text); });
    };
    const auto with = [&](const std::string& old, const std::string& other) {
        return std::string(saved).replace(saved.find(old), old.size(), other);
    };
    for (std::size_t length = 0; length < saved.size(); length += 13)
        EXPECT_THAT(refusal(saved.substr(0, length)), HasSubstr("damaged"));
    EXPECT_THAT(refusal(with("\"format\":1", "\"format\":2")), HasSubstr("newer version"));
    EXPECT_THAT(refusal(with(R"("id":"dictation","number")", R"("id":"other","number")")),
                HasSubstr("has been changed"));
    EXPECT_THAT(refusal(with("de-src", "gone")), HasSubstr("no exam \"gone\""));
}

TEST(ExamReport, ReadsBackAsItWasWrittenAndReplaysToTheSameResult) {
    const Report report =
        Candidate({"de-ubi", "", "", 3, Language::German}).attempts("- + + -+ + + +").sitting.report();
    const Report read = readReport(toText(report));
    EXPECT_EQ(toText(read), toText(report));
    const AttemptRecord& attempt = read.parts.at(2).tasks.at(2).attempts.at(0);
    EXPECT_THAT(attempt.keys, testing::Contains(HasSubstr("Sprechtaste")));
    EXPECT_EQ(Exercise(test::shippedExams().library, attempt.journal.value()).result().calls.at(0).text,
              attempt.result.calls.at(0).text);
    EXPECT_THAT(test::refusalOf([] { readReport("{\"format\":1}"); }), HasSubstr("damaged"));
}

} // namespace
} // namespace kanal16::exam
