#include "core/dsc/symbols.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <functional>
#include <numeric>

namespace kanal16::dsc {
namespace {

/// In the order of Priority.
constexpr std::array<Symbol, 4> categorySymbols{100, 108, 110, 112};

bool endsProperly(std::span<const Symbol> symbols) {
    return isEnding(symbols[symbols.size() - 2]) &&
           std::all_of(symbols.begin(), symbols.end(), [](Symbol symbol) { return symbol <= largestSymbol; });
}

} // namespace

bool isFormat(Symbol symbol) {
    constexpr std::array formats{format::area,       format::distress, format::group,    format::allShips,
                                 format::individual, format::atis,     format::automatic};
    return std::find(formats.begin(), formats.end(), symbol) != formats.end();
}

bool isEnding(Symbol symbol) {
    return symbol == ending::replyWanted || symbol == ending::reply || symbol == ending::plain;
}

Symbol categorySymbol(Priority priority) {
    return categorySymbols.at(static_cast<std::size_t>(priority));
}

std::optional<Priority> priorityOfCategory(Symbol symbol) {
    const auto found = std::find(categorySymbols.begin(), categorySymbols.end(), symbol);
    if (found == categorySymbols.end())
        return std::nullopt;
    return static_cast<Priority>(found - categorySymbols.begin());
}

Symbol parityOf(std::span<const Symbol> symbols) {
    return std::accumulate(symbols.begin(), symbols.end(), Symbol{0}, std::bit_xor<Symbol>());
}

Symbol checkSymbol(std::span<const Symbol> call) {
    return call.empty() ? 0 : parityOf(call.subspan(1));
}

bool isIntactCall(std::span<const Symbol> symbols) {
    return symbols.size() >= 4 && isFormat(symbols[0]) && symbols[0] == symbols[1] && endsProperly(symbols) &&
           checkSymbol(symbols.first(symbols.size() - 1)) == symbols.back();
}

bool isIntactExpansion(std::span<const Symbol> symbols) {
    return symbols.size() >= 3 && endsProperly(symbols) && parityOf(symbols) == 0;
}

std::string toText(std::span<const Symbol> symbols) {
    return fmt::format("{}", fmt::join(symbols, " "));
}

} // namespace kanal16::dsc
