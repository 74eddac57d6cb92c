#include "core/radio/calls.h"
#include "core/radio/page.h"
#include "core/radio/reception.h"
#include "core/radio/wording.h"

#include <algorithm>

namespace kanal16::radio {
namespace {

using dsc::CallKind;

mode::Book bookFor(const dsc::Call& draft) {
    return draft.kind == CallKind::Group ? mode::Book::Groups : mode::Book::Stations;
}

void addressCall(Apparatus& set, dsc::Call draft, const Mmsi& station) {
    draft.to = station;
    // A coast station names the channel in its answer.
    const bool proposesChannel =
        draft.kind == CallKind::Group || (draft.kind == CallKind::Individual && !station.isCoastStation());
    if (proposesChannel)
        set.open(mode::ChooseChannel{std::move(draft)});
    else
        set.open(mode::ConfirmCall{std::move(draft)});
}

/// The likeliest first: 16 for urgency and safety, then the channels for ship to ship.
std::vector<ChannelInfo> channelsToPropose(const ChannelPlan& plan, Priority priority) {
    std::vector<ChannelInfo> channels = plan.channels();
    std::erase_if(channels, [&](const ChannelInfo& info) {
        return info.receiveOnly || (info.use == ChannelUse::Distress && priority == Priority::Routine);
    });
    const auto rank = [](const ChannelInfo& info) {
        return info.use == ChannelUse::Distress    ? 0
               : info.use == ChannelUse::Intership ? 1
               : info.duplex                       ? 3
                                                   : 2;
    };
    std::stable_sort(channels.begin(), channels.end(),
                     [&](const auto& a, const auto& b) { return rank(a) < rank(b); });
    return channels;
}

} // namespace

void startCall(Apparatus& set, CallKind kind) {
    if (!set.permitsDsc(kind))
        return;
    const bool safety = kind == CallKind::Test || kind == CallKind::PositionRequest;
    const dsc::Call draft{
        .kind = kind, .from = *set.own.mmsi, .priority = safety ? Priority::Safety : Priority::Routine};
    if (kind == CallKind::AllShips)
        set.open(mode::ChoosePriority{draft});
    else
        set.open(mode::ChooseAddress{draft});
}

Page pageOf(const Apparatus& set, const mode::ChooseAddress& choosing) {
    const dsc::Call& draft = choosing.draft;
    Page page{titleOf(draft)};
    page.list.push_back({label::manualInput, [draft](Apparatus& changed) {
                             changed.open(mode::EnterAddress{draft}, mmsiEntry());
                         }});
    for (const Identity& station : set.book(bookFor(draft))) {
        page.list.push_back(
            {set.stationName(*station.mmsi),
             [draft, mmsi = *station.mmsi](Apparatus& changed) { addressCall(changed, draft, mmsi); }});
    }
    return page;
}

Page pageOf(const Apparatus&, const mode::EnterAddress& entering) {
    const auto accept = [draft = entering.draft](Apparatus& changed, const std::string& digits) {
        if (const auto mmsi = checkedMmsi(changed, digits, bookFor(draft)))
            addressCall(changed, draft, *mmsi);
    };
    return {.title = titleOf(entering.draft), .acceptEntry = accept};
}

Page pageOf(const Apparatus&, const mode::ChoosePriority& choosing) {
    Page page{"Category"};
    dsc::Call draft = choosing.draft;
    for (const Priority priority : {Priority::Safety, Priority::Urgency}) {
        draft.priority = priority;
        page.list.push_back(
            {labelOf(priority), [draft](Apparatus& changed) { changed.open(mode::ChooseChannel{draft}); }});
    }
    return page;
}

Page pageOf(const Apparatus& set, const mode::ChooseChannel& choosing) {
    Page page{"Voice Channel"};
    mode::ConfirmCall next{choosing.draft, choosing.answers};
    for (const ChannelInfo& info : channelsToPropose(set.tuner.plan(), choosing.draft.priority)) {
        next.call.channel = info.channel;
        page.list.push_back({info.channel.text(), [next](Apparatus& changed) { changed.open(next); },
                             info.duplex ? "DUPLEX" : labelOf(info.use)});
    }
    return page;
}

Page pageOf(const Apparatus&, const mode::ChooseReason& choosing) {
    Page page{"Reason"};
    mode::ConfirmCall next{choosing.draft, choosing.answers};
    for (int reason = 0; reason <= static_cast<int>(dsc::UnableReason::ModeUnusable); ++reason) {
        next.call.reason = static_cast<dsc::UnableReason>(reason);
        page.list.push_back({labelOf(next.call.reason), [next](Apparatus& changed) { changed.open(next); }});
    }
    return page;
}

Page pageOf(const Apparatus& set, const mode::ConfirmCall& confirming) {
    const auto send = [confirming](Apparatus& changed) {
        placeCall(changed, confirming.call);
        if (confirming.answers)
            changed.log.markAnswered(*confirming.answers);
        changed.showOnly(mode::CallSent{confirming.call});
    };
    return {.title = titleOf(confirming.call),
            .text = callRows(set, confirming.call),
            .keys = {{label::send, send}},
            .sends = true};
}

Page pageOf(const Apparatus& set, const mode::CallSent& sent) {
    Page page{titleOf(sent.call), callRows(set, sent.call)};
    if (set.now < set.dscOnAirUntil) {
        page.text.emplace_back("Transmitting on 70");
    } else if (asksForAnswer(sent.call)) {
        page.text.emplace_back("Waiting for ACK");
        page.keys = {{"Resend", [call = sent.call](Apparatus& changed) { placeCall(changed, call); }}};
        page.sends = true;
    } else {
        page.text.emplace_back("Sent");
    }
    return page;
}

} // namespace kanal16::radio
