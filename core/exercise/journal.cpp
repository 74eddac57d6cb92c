#include "core/exercise/journal.h"

#include "core/exercise/stored.h"

namespace kanal16 {

void Journal::add(const Input& input) {
    const auto* wait = std::get_if<input::Wait>(&input);
    auto* last = wait && !inputs.empty() ? std::get_if<input::Wait>(&inputs.back()) : nullptr;
    if (last)
        last->length += wait->length;
    else if (!wait || wait->length > Millis{})
        inputs.push_back(input);
}

void Journal::correct(int take, std::string words) {
    for (Input& input : inputs) {
        if (auto* spoken = std::get_if<input::Spoken>(&input); spoken && take-- == 0) {
            spoken->correction = std::move(words);
            return;
        }
    }
}

std::string toText(const Journal& journal) {
    return codec::toText(journal);
}

Journal readJournal(std::string_view text) {
    return codec::fromText<Journal>(text, "stored attempt");
}

} // namespace kanal16
