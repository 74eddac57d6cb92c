#include "core/content/input_error.h"
#include "core/content/text.h"
#include "core/dsc/symbols.h"

#include <fmt/format.h>

#include <algorithm>

namespace kanal16::dsc {
namespace {

Symbols parseSymbolNumbers(std::string_view text) {
    constexpr std::string_view separators = ",[]\t\r\n";
    std::string spaced(text);
    std::replace_if(
        spaced.begin(), spaced.end(), [&](char c) { return separators.find(c) != std::string_view::npos; },
        ' ');

    Symbols symbols;
    for (const std::string_view word : split(spaced, ' ')) {
        const auto number = parseInteger(word);
        if (!number || *number < 0 || *number > largestSymbol)
            throw InputError(fmt::format("symbol {} is \"{}\", but a symbol is a number from 0 to {}",
                                         symbols.size() + 1, word, largestSymbol));
        symbols.push_back(static_cast<Symbol>(*number));
    }
    return symbols;
}

} // namespace

Symbols parseCallSymbols(std::string_view text) {
    Symbols symbols = parseSymbolNumbers(text);
    if (symbols.empty())
        throw InputError("no symbols were given; a call looks like \"112 112 21 11 ... 127\"");
    if (symbols.size() < 2 || !isFormat(symbols[0]) || symbols[0] != symbols[1])
        throw InputError("a call begins with its format symbol twice: 102, 112, 114, 116, 120, 121 or 123");

    const auto end = std::find_if(symbols.begin(), symbols.end(), isEnding);
    if (end == symbols.end())
        throw InputError("the call has no end symbol: 117, 122 or 127");
    const std::size_t length = end - symbols.begin() + 2;
    if (symbols.size() > length)
        throw InputError(fmt::format("symbol {} ({}) ends the call, and only the check symbol may follow it",
                                     length - 1, *end));
    if (length < shortestCall || length > longestCall)
        throw InputError(
            fmt::format("a call has {} to {} symbols, not {}", shortestCall, longestCall, length));

    const Symbol check = checkSymbol(std::span(symbols).first(length - 1));
    if (symbols.size() < length)
        symbols.push_back(check);
    if (symbols.back() != check)
        throw InputError(
            fmt::format("the check symbol is {}, but this call needs {}", symbols.back(), check));
    return symbols;
}

} // namespace kanal16::dsc
