#include "core/content/text.h"
#include "core/procedure/grader.h"
#include "core/procedure/reference_card.h"
#include "tests/ui/reference/fixtures.h"

#include <gmock/gmock.h>

namespace kanal16::test {
namespace {

using testing::Contains;
using testing::ElementsAre;

std::vector<std::string> asText(const std::vector<FormLine>& lines) {
    std::vector<std::string> texts;
    for (const FormLine& line : lines) {
        std::vector<std::string> words;
        if (!line.heading.empty())
            words.push_back(line.heading + ":");
        for (const FormPiece& piece : line.pieces)
            words.push_back(std::string(piece.opensOptional, '(') + piece.text + piece.repeats() +
                            (piece.onlyAfterDsc ? "*" : "") + std::string(piece.closesOptional, ')'));
        texts.push_back((line.setOff ? "> " : "") + join(words, " "));
    }
    return texts;
}

std::vector<FormLine> linesIn(const char* bookId, const char* procedureId, CallCase call = {}) {
    const RuleBook& book = referenceBooks().book(bookId);
    return ReferenceCard(referenceBooks(), book, Language::English).lines(book.procedure(procedureId), call);
}

} // namespace

TEST(ReferenceCard, AFormShowsItsWordsBlanksRepeatsAndOptionalParts) {
    EXPECT_THAT(asText(linesIn("de-src", "distress")),
                ElementsAre("MAYDAY×3", "THIS IS ship's name×3 call sign MMSI",
                            "MAYDAY ship's name call sign MMSI", "in position position (at time)",
                            "what has happened", "help needed", "(people on board)", "OVER"));
    EXPECT_THAT(asText(linesIn("de-src", "distress", {.afterDsc = false})),
                Contains("THIS IS ship's name×3 call sign (MMSI)"));
}

TEST(ReferenceCard, AlternativesStandInOneLineOrUnderHeadings) {
    EXPECT_THAT(asText(linesIn("de-src", "distress-ack")),
                Contains("ship in distress its call sign or its MMSI"));
    EXPECT_THAT(asText(linesIn("de-src", "routine-coast", {.afterDsc = false})),
                ElementsAre("> either: station called×3", "> THIS IS ship's name×3 call sign",
                            "> or: station called", "> THIS IS ship's name×2 call sign", "message", "OVER"));
}

TEST(ReferenceCard, ThePrintedFormHoldsEveryCaseAndTheOwnShip) {
    const RuleBook& book = referenceBooks().book("itu");
    const ReferenceCard card(referenceBooks(), book, Language::English, petrel());
    const auto lines = asText(card.linesToPrint(book.procedure("urgency")));
    EXPECT_THAT(lines, Contains("> To all stations: PAN PAN×3"));
    EXPECT_THAT(lines, Contains("> To one station, after a DSC call: station called"));
    EXPECT_THAT(lines, Contains("> To one station, without DSC: PAN PAN×3"));
    EXPECT_THAT(lines, Contains("> THIS IS Petrel×3 DJ4821 MMSI 211604380*"));
}

TEST(ReferenceCard, EveryWorkedExampleScores100) {
    for (const Identity& ship : {Identity{}, petrel(), Identity{"Möwe"}, longNamedShip()}) {
        for (const RuleBook& book : referenceBooks().all()) {
            const ReferenceCard card(referenceBooks(), book, Language::English, ship);
            for (const Procedure& procedure : book.procedures) {
                for (unsigned bits = 0; bits < 8 && procedure.onCard; ++bits) {
                    const CallCase call{(bits & 1U) != 0, (bits & 2U) != 0};
                    std::string example;
                    for (const FormLine& line :
                         card.lines(procedure, call, bits & 4U ? Manner::Spoken : Manner::Written))
                        example += line.example + "\n";
                    const Grade result = grade(example, referenceBooks(), book, &procedure,
                                               card.exampleFacts(procedure, call));
                    ASSERT_EQ(result.score, 100) << book.id << " " << procedure.id << "\n"
                                                 << example << result.findings.front().message;
                }
            }
        }
    }
}

TEST(ReferenceCard, SimilarLinesStandSideBySide) {
    const auto left = linesIn("de-src", "distress");
    const auto right = linesIn("gmdss-legacy", "distress");
    std::string marks;
    for (const LinePair& pair : sideBySide(left, right))
        marks += !pair.left ? '>' : !pair.right ? '<' : pair.differs() ? '!' : '=';
    EXPECT_EQ(marks, "!!<!====");
}

TEST(ReferenceCard, NamesAreSpelledLetterByLetter) {
    const ReferenceCard card(referenceBooks(), referenceBooks().book("itu"), Language::German);
    EXPECT_EQ(card.spelled("Öl & Zoé 2"), "Oscar Echo Lima – & – Zulu Oscar Echo – two");
    EXPECT_EQ(card.spelled("Maß"), "Mike Alfa Sierra Sierra");
}

} // namespace kanal16::test
