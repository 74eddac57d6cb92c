#include "tests/core/procedure/grading.h"
#include "tests/support/files.h"

#include <gtest/gtest.h>

#include <map>

namespace kanal16::test {
namespace {

struct LabelledCase {
    std::string origin;
    Task task;
    Facts facts;
    std::string text;
    Verdict verdict = Verdict::Pass;
    Faults faults;
};

using Replacements = std::map<std::string, std::string, std::less<>>;

std::pair<std::string, std::string> cutAtFirst(std::string_view text, char separator) {
    const std::size_t at = std::min(text.find(separator), text.size());
    return {std::string(text.substr(0, at)), std::string(text.substr(std::min(at + 1, text.size())))};
}

std::string withReplacements(std::string call, const Replacements& replacements) {
    for (auto open = call.find('<'); open != std::string::npos; open = call.find('<')) {
        const std::size_t length = call.find('>', open) - open + 1;
        const auto [name, usual] = cutAtFirst(std::string_view(call).substr(open + 1, length - 2), '=');
        call.replace(open, length, replacements.contains(name) ? replacements.at(name) : usual);
    }
    return call;
}

/// `usual` holds the call with its <parts>.
LabelledCase variantOf(LabelledCase usual, std::string_view line) {
    const auto columns = split(line, '|');
    const auto label = split(columns[0], ' ');
    usual.verdict = label[0] == "fail" ? Verdict::Fail : Verdict::Pass;
    for (std::size_t i = 1; i < label.size(); ++i)
        usual.faults.emplace(label[i]);
    Replacements replacements;
    for (std::size_t i = 1; i < columns.size(); ++i) {
        if (const std::string column(trimmed(columns[i])); column.starts_with('{'))
            usual.facts = factsFromYaml(column, usual.facts);
        else
            replacements.insert(cutAtFirst(column, '='));
    }
    usual.text = withReplacements(usual.text, replacements);
    return usual;
}

/// cases/README.md explains the format.
std::vector<LabelledCase> casesInOwnFile(const std::filesystem::path& path) {
    const std::string file = readFile(path);
    std::vector<LabelledCase> cases;
    Facts commonFacts;
    LabelledCase usual{};
    int number = 0;
    for (const std::string_view line : linesOf(file)) {
        usual.origin = path.filename().string() + ", line " + std::to_string(++number);
        const auto [keyword, rest] = cutAtFirst(line, ' ');
        if (keyword == "facts") {
            commonFacts = factsFromYaml(rest);
        } else if (keyword == "task") {
            const auto [book, afterBook] = cutAtFirst(rest, ' ');
            const auto [procedure, facts] = cutAtFirst(afterBook, ' ');
            usual.task = taskNamed(book, procedure);
            usual.facts = facts.empty() ? commonFacts : factsFromYaml(facts, commonFacts);
        } else if (keyword == "call") {
            usual.text = rest;
            cases.push_back(variantOf(usual, "right"));
        } else if (!keyword.empty() && keyword != "#") {
            cases.push_back(variantOf(usual, line));
        }
    }
    return cases;
}

std::vector<LabelledCase> casesInBatchFile(const std::filesystem::path& path) {
    const std::string file = readFile(path);
    std::vector<LabelledCase> cases;
    for (const std::string_view line : split(file, '\n')) {
        const Field entry = Field::fromJson(line, path.string());
        const auto faults = entry["expect"]["faults"].texts();
        cases.push_back({entry["id"].text(), taskNamed(entry["rules"].text(), entry["procedure"].text()),
                         readFacts(entry["facts"]), entry["text"].text(),
                         entry["expect"]["verdict"].choice<Verdict>(), Faults(faults.begin(), faults.end())});
    }
    return cases;
}

template <typename Reader>
std::vector<LabelledCase> casesInFolder(const std::filesystem::path& folder, const char* extension,
                                        Reader casesIn) {
    std::vector<LabelledCase> cases;
    for (const auto& file : std::filesystem::directory_iterator(folder)) {
        if (file.path().extension() == extension) {
            const auto more = casesIn(file.path());
            cases.insert(cases.end(), more.begin(), more.end());
        }
    }
    return cases;
}

void expectAsLabelled(const std::vector<LabelledCase>& cases) {
    ASSERT_FALSE(cases.empty());
    for (const LabelledCase& labelled : cases) {
        SCOPED_TRACE(labelled.origin + ": " + labelled.text);
        const Grade result = labelled.task.grade(labelled.text, labelled.facts);
        EXPECT_EQ(faultsOf(result), labelled.faults);
        EXPECT_EQ(nameOf(result.verdict), nameOf(labelled.verdict));
        if (labelled.faults.empty()) {
            const Grade untold =
                grade(labelled.text, shippedBooks(), *labelled.task.book, nullptr, labelled.facts);
            EXPECT_EQ(faultsOf(untold), Faults{}) << "taken for " << untold.procedure;
        }
    }
}

TEST(LabelledCases, OurOwnAreGradedAsLabelled) {
    expectAsLabelled(casesInFolder(sourceFolder() / "tests/core/procedure/cases", ".txt", casesInOwnFile));
}

TEST(LabelledCases, TheOutsideOnesAreGradedAsLabelled) {
    const auto folder = outsideData("cases");
    if (!folder)
        GTEST_SKIP() << noOutsideData;
    expectAsLabelled(casesInFolder(*folder, ".jsonl", casesInBatchFile));
    expectAsLabelled(casesInBatchFile(*folder / "../meaning/calls.jsonl"));
}

} // namespace
} // namespace kanal16::test
