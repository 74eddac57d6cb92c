#pragma once

#include "core/exercise/event.h"
#include "core/procedure/rule_book.h"

namespace kanal16 {

/// The words of one call, which may have been put together from several transmissions.
struct CallWords {
    std::string text;
    std::vector<Span> unclear;
    std::vector<Clip> clips;
};

/// The part to ask for after a verdict of repeat. None when only the whole call will do, as for the count of
/// MAYDAYs.
std::optional<Element> partToRepeat(const Grade& grade);

/// The call with the value from the answer in place of each unclear saying of that part. None when the answer
/// has no such value.
std::optional<CallWords> withPartRepeated(const CallWords& call, const Grade& grade, Element part,
                                          const CallWords& answer, const RuleBooks& books,
                                          const RuleBook& book, const Facts& facts);

} // namespace kanal16
