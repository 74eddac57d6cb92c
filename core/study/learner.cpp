#include "core/study/learner.h"

#include "core/content/input_error.h"

#include <fmt/format.h>
#include <utf8proc.h>

#include <cstdlib>
#include <memory>

namespace kanal16::study {
namespace {

const utf8proc_uint8_t* bytesOf(std::string_view text) {
    return reinterpret_cast<const utf8proc_uint8_t*>(text.data());
}

bool isPrintable(std::string_view text) {
    while (!text.empty()) {
        utf8proc_int32_t character = 0;
        const auto read = utf8proc_iterate(bytesOf(text), std::ssize(text), &character);
        if (read < 0 || utf8proc_category(character) == UTF8PROC_CATEGORY_CC)
            return false;
        text.remove_prefix(static_cast<std::size_t>(read));
    }
    return true;
}

} // namespace

std::optional<NameFault> faultInName(std::string_view name) {
    name = trimmed(name);
    if (!isPrintable(name))
        return NameFault::Unprintable;
    if (characterCount(name) > maxNameLength)
        return NameFault::TooLong;
    if (foldedName(name).empty())
        return NameFault::Empty;
    return std::nullopt;
}

std::string checkedName(std::string_view name) {
    const auto fault = faultInName(name);
    if (fault == NameFault::Empty)
        throw InputError("A learner's name cannot be empty.");
    if (fault == NameFault::TooLong)
        throw InputError(fmt::format("A learner's name has at most {} characters.", maxNameLength));
    if (fault == NameFault::Unprintable)
        throw InputError("A learner's name is one line of text, without tabs or control characters.");
    return std::string(trimmed(name));
}

std::string foldedName(std::string_view name) {
    // No full case folding: it would make one learner of Weiß and Weiss.
    const std::string lower = lowerCase(name);
    constexpr auto options = UTF8PROC_STABLE | UTF8PROC_COMPOSE | UTF8PROC_COMPAT | UTF8PROC_IGNORE;
    utf8proc_uint8_t* mapped = nullptr;
    const auto length =
        utf8proc_map(bytesOf(lower), std::ssize(lower), &mapped, static_cast<utf8proc_option_t>(options));
    const std::unique_ptr<utf8proc_uint8_t, decltype(&std::free)> owner(mapped, &std::free);
    if (length < 0)
        return std::string(trimmed(lower));
    return std::string(trimmed({reinterpret_cast<const char*>(mapped), static_cast<std::size_t>(length)}));
}

} // namespace kanal16::study
