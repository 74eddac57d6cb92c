#pragma once

#include "core/content/input_error.h"
#include "core/content/text.h"

namespace kanal16 {

template <typename Things>
const typename Things::value_type* findById(const Things& things, std::string_view id) {
    for (const auto& thing : things) {
        if (sameIgnoringCase(thing.id, trimmed(id)))
            return &thing;
    }
    return nullptr;
}

template <typename Things>
std::string idsOf(const Things& things) {
    std::vector<std::string> ids;
    ids.reserve(things.size());
    for (const auto& thing : things)
        ids.push_back(thing.id);
    return join(ids, ", ");
}

/// Throws InputError, naming the ids that there are. `kind` is what the things are called: "rule book".
template <typename Things>
const typename Things::value_type& requireById(const Things& things, std::string_view id,
                                               const std::string& kind) {
    if (const auto* thing = findById(things, id))
        return *thing;
    throw InputError("There is no " + kind + " \"" + std::string(id) + "\". Choose from: " + idsOf(things) +
                     ".");
}

} // namespace kanal16
