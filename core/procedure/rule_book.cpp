#include "core/procedure/rule_book.h"

#include "core/content/by_id.h"

#include <algorithm>

namespace kanal16 {

const Procedure* RuleBook::find(std::string_view procedureId) const {
    return findById(procedures, procedureId);
}

const Procedure* RuleBook::find(Act act, std::optional<Priority> priority) const {
    const auto found = std::ranges::find_if(
        procedures, [&](const Procedure& one) { return one.is(act, priority.value_or(one.priority)); });
    return found == procedures.end() ? nullptr : &*found;
}

const Procedure& RuleBook::procedure(std::string_view procedureId) const {
    if (const Procedure* found = find(procedureId); found && found->onCard)
        return *found;
    std::vector<std::string> ids;
    for (const Procedure& other : procedures) {
        if (other.onCard)
            ids.push_back(other.id);
    }
    throw InputError("The rule book " + id + " has no procedure \"" + std::string(procedureId) +
                     "\". Choose from: " + join(ids, ", ") + ".");
}

const ConductRule* RuleBook::rule(std::string_view ruleId) const {
    return findById(conduct, ruleId);
}

const RuleBook& RuleBooks::book(std::string_view id) const {
    return requireById(books_, id, "rule book");
}

} // namespace kanal16
