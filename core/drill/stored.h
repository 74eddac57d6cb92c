#pragma once

#include "core/content/field.h"
#include "core/content/input_error.h"

#include <nlohmann/json.hpp>

namespace kanal16::drill {

using Json = nlohmann::ordered_json;

/// Bytes that are no UTF-8 are replaced: an odd answer must not keep a round from being saved.
inline std::string storedText(const Json& document) {
    return document.dump(-1, ' ', false, Json::error_handler_t::replace);
}

inline Field readStored(std::string_view text, const std::string& what, int newestFormat) {
    if (text.size() > maxContentFileBytes)
        throw InputError("This " + what + " is larger than 1 MB.");
    Field document = Field::fromJson(text, what);
    document.requireFormat(newestFormat);
    return document;
}

} // namespace kanal16::drill
