#include "core/dsc/call.h"
#include "core/dsc/commands.h"
#include "core/dsc/fields.h"
#include "core/dsc/symbols.h"

#include <algorithm>

namespace kanal16::dsc {
namespace {

/// Hands out the fields between the format and the end symbol, and remembers being asked for too many.
class FieldReader {
public:
    explicit FieldReader(const Message& message)
        : rest_(std::span(message.symbols).subspan(2, message.symbols.size() - 4)),
          expansion_(message.expansion) {}

    Symbol command() {
        const auto taken = take(1);
        return taken.empty() ? noInformation : taken[0];
    }

    std::string digits(std::size_t count) { return unpackDigits(take(count)); }
    std::optional<Mmsi> identity() { return parseIdentity(digits(5)); }
    std::optional<LatLon> position() { return parsePosition(digits(5), finerDigits()); }
    std::optional<TimeOfDay> time() { return TimeOfDay::parse(digits(2)); }
    void skip(std::size_t count) { take(count); }

    bool atEnd() const { return rest_.empty(); }
    bool ranShort() const { return ranShort_; }

private:
    std::span<const Symbol> take(std::size_t count) {
        if (count > rest_.size()) {
            ranShort_ = true;
            return {};
        }
        const auto taken = rest_.first(count);
        rest_ = rest_.subspan(count);
        return taken;
    }

    /// An expansion may hold other items too, such as speed and course.
    std::string finerDigits() const {
        const auto item = std::find(expansion_.begin(), expansion_.end(), finerPosition);
        if (!isIntactExpansion(expansion_) || expansion_.end() - item < 7)
            return {};
        return unpackDigits({item + 1, 4});
    }

    std::span<const Symbol> rest_;
    std::span<const Symbol> expansion_;
    bool ranShort_ = false;
};

/// A strange nature, position or time counts as unknown: that is no reason to drop a call for help.
void readDistress(FieldReader& fields, Call& call) {
    const Symbol nature = fields.command();
    call.fromEpirb = nature == epirbEmission;
    if (nature >= firstCommand && fitsDscAlert(static_cast<Nature>(nature - firstCommand)))
        call.nature = static_cast<Nature>(nature - firstCommand);
    call.position = fields.position();
    call.time = fields.time();
    fields.skip(1);
}

UnableReason reasonOf(Symbol symbol) {
    const int index = symbol - firstCommand;
    const bool known = index >= 0 && index <= static_cast<int>(UnableReason::ModeUnusable);
    return known ? static_cast<UnableReason>(index) : UnableReason::NoReason;
}

void readBusiness(FieldReader& fields, Call& call) {
    const Symbol second = fields.command();
    if (call.reply == Reply::Unable)
        call.reason = reasonOf(second);
    if (carriesPosition(call)) {
        call.position = fields.position();
        fields.skip(1);
        if (!fields.atEnd())
            call.time = fields.time();
    } else if (carriesChannel(call)) {
        call.channel = parseChannel(fields.digits(3));
    }
}

std::optional<CallKind> individualKind(Symbol command) {
    switch (command) {
    case telecommand::telephony:
    case telecommand::duplexTelephony:
    case telecommand::unable:
        return CallKind::Individual;
    case telecommand::test:
        return CallKind::Test;
    case telecommand::position:
        return CallKind::PositionRequest;
    case telecommand::polling:
        return CallKind::Polling;
    default:
        return std::nullopt;
    }
}

std::optional<CallKind> kindOf(Symbol callFormat, Priority priority, Symbol command) {
    if (priority == Priority::Distress && command == telecommand::distressRelay)
        return CallKind::DistressRelay;
    if (priority == Priority::Distress && command == telecommand::distressAck)
        return callFormat == format::allShips ? std::optional(CallKind::DistressAck) : std::nullopt;
    if (callFormat == format::individual)
        return individualKind(command);
    if (command != telecommand::telephony && command != telecommand::duplexTelephony)
        return std::nullopt;
    if (callFormat == format::group)
        return CallKind::Group;
    return priority == Priority::Routine ? std::nullopt : std::optional(CallKind::AllShips);
}

std::optional<Call> readAlert(FieldReader& fields) {
    const auto from = fields.identity();
    if (!from)
        return std::nullopt;
    Call call{.kind = CallKind::DistressAlert, .from = *from, .priority = Priority::Distress};
    readDistress(fields, call);
    return call;
}

std::optional<Call> readAddressed(FieldReader& fields, Symbol callFormat, Symbol end) {
    const bool hasIdentity = callFormat == format::individual || callFormat == format::group;
    const auto to = hasIdentity ? fields.identity() : std::nullopt;
    const auto area = callFormat == format::area ? parseArea(fields.digits(5)) : std::nullopt;
    const auto priority = priorityOfCategory(fields.command());
    const auto from = fields.identity();
    const Symbol command = fields.command();
    const auto kind = priority ? kindOf(callFormat, *priority, command) : std::nullopt;
    if (!kind || !from || (callFormat != format::allShips && !to && !area))
        return std::nullopt;

    Call call{.kind = *kind, .from = *from, .to = to, .priority = *priority, .area = area};
    if (end == ending::reply && (callFormat == format::individual || call.kind == CallKind::DistressRelay))
        call.reply = command == telecommand::unable ? Reply::Unable : Reply::Able;
    else if (command == telecommand::unable)
        return std::nullopt;

    if (concernsDistress(call)) {
        call.casualty = fields.identity();
        readDistress(fields, call);
    } else {
        readBusiness(fields, call);
    }
    return call;
}

} // namespace

std::optional<Call> decode(const Message& message) {
    const Symbols& symbols = message.symbols;
    if (!isIntactCall(symbols) || symbols[0] == format::atis || symbols[0] == format::automatic)
        return std::nullopt;
    FieldReader fields(message);
    auto call = symbols[0] == format::distress
                    ? readAlert(fields)
                    : readAddressed(fields, symbols[0], symbols[symbols.size() - 2]);
    if (fields.ranShort())
        return std::nullopt;
    return call;
}

} // namespace kanal16::dsc
