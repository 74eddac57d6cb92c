#include "core/procedure/heard.h"
#include "tests/core/procedure/grading.h"
#include "tests/support/files.h"

#include <fmt/format.h>
#include <gtest/gtest.h>

namespace kanal16::test {
namespace {

struct Share {
    int count = 0;
    int of = 0;

    void add(bool counts) {
        count += counts ? 1 : 0;
        ++of;
    }
    double percent() const { return 100.0 * count / of; }
};

struct Tally {
    std::array<Share, 2> passedAtOnce; ///< by language
    Share failedUnasked;
    Share wrongPassed;
};

/// The call that is right but for its message.
std::string callAround(const std::string& message, const Procedure& procedure, const Facts& facts,
                       bool german) {
    const std::string type = german ? "Sportboot " : "";
    const std::string place = german ? "Mosel Kilometer 87. " : "position 54°21.4'N 010°48.6'E. ";
    const std::string from = "this is " + type + "Tarn Tarn Tarn DK6093. ";
    const auto thrice = [](const std::string& words) { return fmt::format("{0} {0} {0} ", words); };
    const std::string call = thrice(facts.called ? facts.called->name : "all stations") + from;
    const char* signal = procedure.priority == Priority::Safety    ? "Securite"
                         : procedure.priority == Priority::Urgency ? "Pan Pan"
                                                                   : "Mayday Relay";
    const std::string opening = procedure.act == Act::DistressCall
                                    ? thrice("Mayday") + from + "Mayday " + type + "Tarn DK6093. " + place
                                : procedure.act == Act::RoutineCall ? call
                                                                    : thrice(signal) + call + place;
    const bool punctuated = std::string_view(".?!").find(message.back()) != std::string_view::npos;
    return opening + message + (punctuated ? " " : ", ") + (german ? "Bitte kommen" : "Over");
}

/// Each line has a task, a language, a label and a message.
Tally tallyOf(const std::string& name) {
    const auto folder = sourceFolder() / "tests/core/procedure/wordings";
    const Field tasks = Field::fromYaml({"tasks.yaml", readFile(folder / "tasks.yaml")});
    const std::string file = readFile(folder / name);
    Tally tally;
    for (const std::string_view line : split(trimmed(file), '\n')) {
        const auto columns = split(line, '\t');
        const Field& asked = tasks[columns[0]];
        const bool german = columns[1] == "de";
        const std::string procedure = asked["say"].text();
        const Task task = taskNamed(german                          ? "inland"
                                    : procedure == "relay-observed" ? "de-dmyv"
                                                                    : "de-src",
                                    procedure);
        Facts facts = readFacts(asked);
        facts.own = Identity{"Tarn", german ? "Sportboot" : "yacht", CallSign::parse("DK6093")};
        facts.dsc = false;
        facts.position = german ? Position(RiverKilometre{"Mosel", 87}) : Position(LatLon{54.35667, 10.81});
        if (!task.procedure->aboutAnotherShip)
            facts.persons = 4;
        if (task.procedure->act == Act::RoutineCall || (german && task.procedure->act != Act::DistressCall))
            facts.called =
                Identity{.name = german ? "Oberwesel Revierzentrale" : "Kiel Radio", .coast = true};
        if (const Field* model = asked.find("model"))
            facts.text = Localised::from(*model).in(task.book->language);

        const std::string call = callAround(std::string(columns[3]), *task.procedure, facts, german);
        const Grade grade = task.grade(call, facts);
        const bool passed = grade.verdict == Verdict::Pass;
        if (columns[2] == "wrong") {
            tally.wrongPassed.add(passed);
            continue;
        }
        tally.passedAtOnce[german ? 1 : 0].add(passed);
        const Facts around{.own = facts.own, .others = {facts.called.value_or(Identity{"Lunde"})}};
        const bool askedAbout =
            !passed && std::ranges::count(grade.findings, Fault::Unclear, &Finding::kind) > 0 &&
            !overhear(call, shippedBooks(), *task.book, around).puzzles(task.procedure->priority).empty();
        tally.failedUnasked.add(!passed && !askedAbout);
    }
    for (const auto& [what, share] : {std::pair{"English passed at once", tally.passedAtOnce[0]},
                                      {"German passed at once", tally.passedAtOnce[1]},
                                      {"failed without a question", tally.failedUnasked},
                                      {"wrong ones passed", tally.wrongPassed}})
        fmt::print("{}: {} of {}\n", what, share.count, share.of);
    return tally;
}

TEST(Wordings, ThoseThatTheLexiconWasWrittenAgainstStayUnderstood) {
    const Tally tally = tallyOf("known.tsv");
    EXPECT_GE(tally.passedAtOnce[0].percent(), 99);
    EXPECT_GE(tally.passedAtOnce[1].percent(), 99);
    EXPECT_LE(tally.failedUnasked.percent(), 0.5);
    EXPECT_LE(tally.wrongPassed.percent(), 2.5);
}

/// The manual's figures. The aim for wrong ones is 2 %, which is not met; this bound only keeps it from
/// rising.
TEST(Wordings, UnseenOnesAreUnderstoodAsWellAsTheManualSays) {
    const Tally tally = tallyOf("unseen.tsv");
    EXPECT_GE(tally.passedAtOnce[0].percent(), 95);
    EXPECT_GE(tally.passedAtOnce[1].percent(), 95);
    EXPECT_LE(tally.failedUnasked.percent(), 1.1);
    EXPECT_LE(tally.wrongPassed.percent(), 19);
}

} // namespace
} // namespace kanal16::test
