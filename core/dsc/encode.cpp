#include "core/dsc/call.h"
#include "core/dsc/commands.h"
#include "core/dsc/fields.h"
#include "core/dsc/symbols.h"

#include <algorithm>
#include <stdexcept>

namespace kanal16::dsc {
namespace {

void appendDigits(Symbols& symbols, std::string_view digits) {
    const Symbols packed = packDigits(digits);
    symbols.insert(symbols.end(), packed.begin(), packed.end());
}

void appendBlanks(Symbols& symbols, std::size_t count) {
    symbols.insert(symbols.end(), count, noInformation);
}

Priority priorityOnAir(const Call& call) {
    if (concernsDistress(call))
        return Priority::Distress;
    switch (call.kind) {
    case CallKind::AllShips:
        return std::max(call.priority, Priority::Safety);
    case CallKind::Test:
    case CallKind::PositionRequest:
        return Priority::Safety;
    case CallKind::Group:
        return Priority::Routine;
    default:
        return call.priority;
    }
}

void appendAddress(Symbols& symbols, const Call& call) {
    const Symbol kind = formatOf(call);
    if (kind == format::area) {
        appendDigits(symbols, areaDigits(*call.area));
    } else if (kind == format::individual || kind == format::group) {
        if (!call.to)
            throw std::invalid_argument("this DSC call needs an address");
        appendDigits(symbols, identityDigits(*call.to));
    }
}

void appendDistress(Symbols& symbols, const Call& call) {
    if (call.kind != CallKind::DistressAlert) {
        symbols.push_back(firstTelecommandOf(call));
        if (call.casualty)
            appendDigits(symbols, identityDigits(*call.casualty));
        else
            appendBlanks(symbols, 5);
    }
    symbols.push_back(natureOf(call));
    appendDigits(symbols, positionDigits(call.position));
    appendDigits(symbols, timeDigits(call.time));
    symbols.push_back(secondTelecommandOf(call));
}

void appendBusiness(Symbols& symbols, const Call& call) {
    symbols.push_back(firstTelecommandOf(call));
    symbols.push_back(secondTelecommandOf(call));
    if (carriesPosition(call)) {
        appendDigits(symbols, positionDigits(call.position));
        appendBlanks(symbols, 1);
        appendDigits(symbols, timeDigits(call.time));
    } else if (carriesChannel(call) && call.channel) {
        appendDigits(symbols, channelDigits(*call.channel));
        appendBlanks(symbols, 3);
    } else {
        appendBlanks(symbols, 6);
    }
}

Symbols expansionOf(const Call& call) {
    if (!carriesPosition(call) || !call.position)
        return {};
    Symbols symbols{finerPosition};
    appendDigits(symbols, finerPositionDigits(*call.position));
    symbols.push_back(endingOf(call));
    symbols.push_back(parityOf(symbols));
    return symbols;
}

} // namespace

Message encode(const Call& call) {
    Symbols symbols{formatOf(call), formatOf(call)};
    appendAddress(symbols, call);
    if (call.kind != CallKind::DistressAlert)
        symbols.push_back(categorySymbol(priorityOnAir(call)));
    appendDigits(symbols, identityDigits(call.from));
    if (concernsDistress(call))
        appendDistress(symbols, call);
    else
        appendBusiness(symbols, call);
    symbols.push_back(endingOf(call));
    symbols.push_back(checkSymbol(symbols));
    return {std::move(symbols), expansionOf(call)};
}

} // namespace kanal16::dsc
