#pragma once

#include "core/maritime/chance.h"
#include "core/procedure/grader.h"

#include <set>

namespace kanal16::test {

const RuleBooks& shippedBooks();

/// Lays facts written in YAML over `base`.
Facts factsFromYaml(const std::string& yaml, const Facts& base = {});

/// The findings above a note, each as "element:kind". Either of two swapped elements may be blamed, so a
/// fault of order is just "order".
using Faults = std::multiset<std::string>;
Faults faultsOf(const Grade& grade);
std::string faultName(Element element, Fault kind);

/// One procedure on the card of one book.
struct Task {
    const RuleBook* book;
    const Procedure* procedure;

    std::string name() const { return book->id + " " + procedure->id; }
    Grade grade(std::string_view text, const Facts& facts, const GradeOptions& options = {}) const;
    Grade grade(std::string_view text) const { return grade(text, procedure->exampleFacts); }
};

Task taskNamed(std::string_view book, std::string_view procedure);
std::vector<Task> everyTask();

/// The task's example with other ships, numbers, places and troubles.
Facts seededFacts(const Task& task, Seed seed);

/// Whether every finding and mark lies inside the text, and no two marks overlap.
bool spansAreSound(const Grade& grade, std::string_view text);

} // namespace kanal16::test
