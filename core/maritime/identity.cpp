#include "core/maritime/identity.h"

#include "core/content/text.h"

#include <algorithm>

namespace kanal16 {
namespace {

std::string withoutSpacing(std::string_view text) {
    std::string compact(trimmed(text));
    std::erase_if(compact, [](char c) { return c == ' ' || c == '-'; });
    return compact;
}

} // namespace

std::optional<Mmsi> Mmsi::parse(std::string_view text) {
    std::string digits = withoutSpacing(text);
    if (digits.size() != 9 || !allDigits(digits))
        return std::nullopt;
    return Mmsi(std::move(digits));
}

std::optional<CallSign> CallSign::parse(std::string_view text) {
    std::string sign = upperCase(withoutSpacing(text));
    const bool plain =
        std::all_of(sign.begin(), sign.end(), [](char c) { return isDigit(c) || (c >= 'A' && c <= 'Z'); });
    if (sign.size() < 3 || sign.size() > 8 || !plain || allDigits(sign))
        return std::nullopt;
    return CallSign(std::move(sign));
}

} // namespace kanal16
