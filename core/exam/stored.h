#pragma once

#include "core/content/enum_names.h"
#include "core/content/input_error.h"
#include "core/exercise/event.h"
#include "core/exercise/journal.h"

#include <nlohmann/json.hpp>

/// What the stored forms of a result, a report and a sitting share.
namespace kanal16::exam::stored {

using Json = nlohmann::ordered_json;

inline constexpr std::size_t largestText = 16'000'000;

/// Bytes that are no UTF-8 are replaced: an odd word must not keep an exam from being saved.
inline std::string asText(const Json& document) {
    return document.dump(-1, ' ', false, Json::error_handler_t::replace);
}

/// `what` names the thing for the user: "exam report".
template <typename Read>
auto fromText(std::string_view text, const std::string& what, int newestFormat, const Read& read) {
    if (text.size() > largestText)
        throw InputError("This " + what + " is larger than the limit of 16 MB.");
    try {
        const Json document = Json::parse(text);
        if (document.at("format").get<int>() > newestFormat)
            throw InputError("This " + what + " was saved by a newer version of Kanal16.");
        return read(document);
    } catch (const Json::exception& error) {
        throw InputError("This " + what + " is damaged: " + error.what());
    }
}

inline std::string textAt(const Json& object, const char* key) {
    return object.at(key).get<std::string>();
}

inline Millis timeAt(const Json& object, const char* key) {
    const Millis length(object.at(key).get<Millis::rep>());
    if (length < Millis{} || length > std::chrono::days(30))
        throw InputError("The stored record has an impossible time in \"" + std::string(key) + "\".");
    return length;
}

template <typename Enum>
Enum nameAt(const Json& object, const char* key) {
    if (const auto value = fromName<Enum>(textAt(object, key)))
        return *value;
    throw InputError("The stored record has an unknown " + std::string(key) + ": " + textAt(object, key));
}

template <typename Values, typename Write>
Json listOf(const Values& values, const Write& write) {
    Json list = Json::array();
    for (const auto& value : values)
        list.push_back(write(value));
    return list;
}

template <typename Read>
auto listAt(const Json& object, const char* key, const Read& read) {
    std::vector<decltype(read(object))> values;
    for (const Json& entry : object.at(key).get_ref<const Json::array_t&>())
        values.push_back(read(entry));
    return values;
}

inline Json spanJson(Span span) {
    return Json::array({span.begin, span.end});
}

inline Span spanIn(std::string_view words, const Json& ends) {
    const Span span{ends.at(0).get<std::size_t>(), ends.at(1).get<std::size_t>()};
    if (span.begin > span.end || span.end > words.size())
        throw InputError("The stored record marks words that it does not have.");
    return span;
}

/// A result, or one call of it, as a part of another document.
Json callJson(const GradedCall& call);
GradedCall callFrom(const Json& json);
Json resultJson(const Result& result);
Result resultFrom(const Json& json);

} // namespace kanal16::exam::stored
