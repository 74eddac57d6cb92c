#pragma once

#include "core/language/diction.h"
#include "core/procedure/rule_book.h"

namespace kanal16 {

/// Says a form with the facts filled in. A value that the facts leave open appears as its name in brackets.
class ModelAnswer {
public:
    ModelAnswer(const RuleBooks& books, const RuleBook& book, const Facts& facts,
                Manner manner = Manner::Written);

    /// A line of the form on each line.
    std::string of(const Procedure& procedure) const;
    /// The places from `first` up to `end`, with their repeats and lead-ins.
    std::string of(const Variant& variant, std::size_t first, std::size_t end) const;
    /// One saying of the slot's value; empty when the facts leave it open.
    std::string valueOf(const Slot& slot) const;

private:
    std::string identity(const Slot& slot, const Identity& station) const;
    std::string message(const Slot& slot) const;
    std::string timeOfDay(const Slot& slot) const;

    const RuleBook& book_;
    const Facts& facts_;
    Diction diction_;
};

/// For a script or a caption.
std::string onOneLine(std::string text);

} // namespace kanal16
