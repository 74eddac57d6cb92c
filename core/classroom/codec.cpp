#include "core/classroom/codec.h"

namespace kanal16::classroom::codec {

Json parse(std::string_view text, std::size_t mostValues) {
    constexpr int deepest = 16;
    int depth = 0;
    std::size_t values = 1;
    bool quoted = false;
    for (std::size_t at = 0; at < text.size(); ++at) {
        const char c = text[at];
        if (quoted && c == '\\')
            ++at;
        else if (c == '"')
            quoted = !quoted;
        else if (!quoted && (c == '{' || c == '['))
            ++depth;
        else if (!quoted && (c == '}' || c == ']'))
            --depth;
        else if (!quoted && c == ',')
            ++values;
        if (depth > deepest || values > mostValues)
            throw InputError("it has too many parts");
    }
    Json document = Json::parse(text, nullptr, false);
    if (!document.is_object())
        throw InputError("it is not a JSON object");
    return document;
}

} // namespace kanal16::classroom::codec
