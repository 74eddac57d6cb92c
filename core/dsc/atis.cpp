#include "core/dsc/atis.h"

#include "core/content/text.h"
#include "core/dsc/fields.h"
#include "core/dsc/symbols.h"

#include <fmt/format.h>

#include <array>

namespace kanal16::dsc {
namespace {

/// A country of the inland waterway arrangement (RAINWAT), with a range of its call signs' first two letters.
struct InlandCountry {
    std::string_view firstPrefix;
    std::string_view lastPrefix;
    std::string_view mid;
};

constexpr std::array<InlandCountry, 7> inlandCountries{{
    {"DA", "DR", "211"},
    {"FA", "FZ", "226"},
    {"HB", "HE", "269"},
    {"LX", "LX", "253"},
    {"OE", "OE", "203"},
    {"ON", "OT", "205"},
    {"PA", "PI", "244"},
}};

std::optional<std::string> codeFromCallSign(std::string_view sign, const std::optional<Mmsi>& mmsi) {
    if (sign.size() != 6 || isDigit(sign[1]) || !allDigits(sign.substr(2)))
        return std::nullopt;
    const std::string_view prefix = sign.substr(0, 2);
    for (const InlandCountry& country : inlandCountries) {
        if (prefix >= country.firstPrefix && prefix <= country.lastPrefix) {
            // Some countries have several MIDs, and a ship's MMSI shows which is hers.
            const bool hasOwnMid = mmsi && mmsi->digits()[0] == '2';
            const std::string mid = hasOwnMid ? mmsi->digits().substr(0, 3) : std::string(country.mid);
            return fmt::format("9{}{:02}{}", mid, sign[1] - 'A' + 1, sign.substr(2));
        }
    }
    return std::nullopt;
}

} // namespace

std::optional<std::string> atisCode(const Identity& ship) {
    if (ship.coast)
        return std::nullopt;
    if (auto code = ship.callSign ? codeFromCallSign(ship.callSign->text(), ship.mmsi) : std::nullopt)
        return code;
    return ship.mmsi ? std::optional('9' + ship.mmsi->digits()) : std::nullopt;
}

std::optional<Message> atisMessage(const Identity& ship) {
    const auto code = atisCode(ship);
    if (!code)
        return std::nullopt;
    Symbols symbols = packDigits(*code);
    symbols.insert(symbols.begin(), 2, format::atis);
    symbols.push_back(ending::plain);
    symbols.push_back(checkSymbol(symbols));
    return Message{std::move(symbols), {}};
}

std::optional<std::string> atisCodeIn(const Message& message) {
    const Symbols& symbols = message.symbols;
    if (symbols.size() != shortestCall || symbols[0] != format::atis || !isIntactCall(symbols))
        return std::nullopt;
    std::string code = unpackDigits(std::span(symbols).subspan(2, 5));
    return code.empty() ? std::nullopt : std::optional(std::move(code));
}

} // namespace kanal16::dsc
