#include "tests/core/dsc/any_call.h"

#include "core/content/enum_names.h"
#include "core/dsc/commands.h"

#include <fmt/format.h>
#include <rapidcheck.h>

namespace kanal16::dsc::sample {
namespace {

/// Both ends included, and all of the range from the first case on.
int drawBetween(int least, int most) {
    return *rc::gen::resize(rc::kNominalSize, rc::gen::inRange(least, most + 1));
}

bool drawCoin() {
    return drawBetween(0, 1) == 1;
}

template <typename Enum>
Enum drawEnum(Enum first, Enum last) {
    return static_cast<Enum>(drawBetween(static_cast<int>(first), static_cast<int>(last)));
}

Mmsi drawMmsi(int least = 0, int most = 999'999'999) {
    return *Mmsi::parse(fmt::format("{:09}", drawBetween(least, most)));
}

Mmsi drawGroup() {
    return drawMmsi(20'000'000, 79'999'999);
}

Area drawArea() {
    return {drawBetween(-90, 90), drawBetween(-180, 180), drawBetween(0, 99), drawBetween(0, 99)};
}

void drawAddress(Call& call) {
    if (call.kind == CallKind::Group) {
        call.to = drawGroup();
    } else if (call.kind == CallKind::AllShips || call.kind == CallKind::DistressRelay) {
        if (drawCoin())
            call.area = drawArea();
        else if (call.kind == CallKind::DistressRelay && drawCoin())
            call.to = drawCoin() ? drawMmsi() : drawGroup();
    } else if (!concernsDistress(call)) {
        call.to = drawMmsi();
    }
}

Priority drawPriority(const Call& call) {
    switch (call.kind) {
    case CallKind::Individual:
        return drawEnum(Priority::Routine, Priority::Urgency);
    case CallKind::AllShips:
        return drawEnum(Priority::Safety, Priority::Urgency);
    case CallKind::Test:
    case CallKind::PositionRequest:
        return Priority::Safety;
    default:
        return concernsDistress(call) ? Priority::Distress : Priority::Routine;
    }
}

void drawReply(Call& call) {
    if (call.kind == CallKind::Individual)
        call.reply = drawEnum(Reply::None, Reply::Unable);
    else if (call.kind == CallKind::DistressRelay || (call.to && call.kind != CallKind::Group))
        call.reply = drawEnum(Reply::None, Reply::Able);
    if (call.reply == Reply::Unable)
        call.reason = drawEnum(UnableReason::NoReason, UnableReason::ModeUnusable);
}

void drawDetails(Call& call) {
    constexpr int steps = 600'000;
    if (concernsDistress(call)) {
        call.fromEpirb = drawBetween(0, 11) == 0;
        if (!call.fromEpirb)
            call.nature = drawEnum(Nature::Fire, Nature::ManOverboard);
        if (call.kind != CallKind::DistressAlert && drawCoin())
            call.casualty = drawMmsi();
    }
    if (carriesPosition(call) && drawCoin())
        call.position = LatLon{static_cast<double>(drawBetween(-90 * steps, 90 * steps)) / steps,
                               static_cast<double>(drawBetween(-180 * steps, 180 * steps)) / steps};
    if (carriesPosition(call) && drawCoin())
        call.time = TimeOfDay::from(drawBetween(0, 23), drawBetween(0, 59));
    if (carriesChannel(call) && drawCoin())
        call.channel = Channel(drawBetween(1, 88) + 1000 * drawBetween(0, 2));
}

} // namespace

Call anyCall() {
    Call call{.kind = static_cast<CallKind>(drawBetween(0, valueCount<CallKind> - 1)), .from = drawMmsi()};
    drawAddress(call);
    call.priority = drawPriority(call);
    drawReply(call);
    drawDetails(call);
    return call;
}

} // namespace kanal16::dsc::sample
