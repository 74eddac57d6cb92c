#include "core/radio/calls.h"
#include "core/radio/page.h"
#include "core/radio/reception.h"
#include "core/radio/wording.h"

#include <fmt/format.h>

#include <algorithm>

namespace kanal16::radio {
namespace {

using dsc::Reply;

/// `Next` is the mode that carries the answer on.
template <typename Next>
Choice answerKey(const char* text, const LoggedCall& entry, Reply reply) {
    return {text, [call = entry.call, id = entry.id, reply](Apparatus& set) {
                if (!set.permitsDsc(call.kind))
                    return;
                set.log.markRead(id);
                set.open(Next{answerTo(set, call, reply), id});
            }};
}

std::vector<Choice> answerKeys(const Apparatus& set, const LoggedCall& entry) {
    if (entry.call.kind != dsc::CallKind::Individual)
        return {answerKey<mode::ConfirmCall>(label::acknowledge, entry, Reply::Able)};
    const bool usableChannel = voiceChannelOf(entry.call, set.tuner.plan()).has_value();
    return {usableChannel ? answerKey<mode::ConfirmCall>(label::able, entry, Reply::Able)
                          : answerKey<mode::ChooseChannel>(label::able, entry, Reply::Able),
            answerKey<mode::ChooseChannel>(label::otherChannel, entry, Reply::Able),
            answerKey<mode::ChooseReason>(label::unable, entry, Reply::Unable)};
}

Page callPage(const Apparatus& set, const LoggedCall& entry) {
    Page page{titleOf(entry.call), callRows(set, entry.call)};
    const auto channel = voiceChannelOf(entry.call, set.tuner.plan());
    if (entry.awaitsAnswer) {
        page.keys = answerKeys(set, entry);
    } else if (channel && entry.shelf != Shelf::Sent) {
        page.keys = {{"Accept", [id = entry.id, channel](Apparatus& changed) {
                          changed.log.markRead(id);
                          changed.tuner.follow(*channel);
                          changed.goHome();
                      }}};
    }
    return page;
}

Page vanishedCallPage() {
    return {"Call Log", {"This call is no longer in the log."}};
}

std::string timeOfEntry(const Apparatus& set, const LoggedCall& entry) {
    return clockText(set.clockAtStart.after(entry.at));
}

} // namespace

void openLogEntry(Apparatus& set, int id) {
    set.log.markRead(id);
    set.open(mode::LogEntry{id});
}

Page pageOf(const Apparatus& set, const mode::ChooseShelf&) {
    Page page{"Received Calls"};
    const auto& calls = set.log.calls();
    for (const Shelf shelf : {Shelf::Distress, Shelf::Other}) {
        const auto unread = std::count_if(calls.begin(), calls.end(), [&](const LoggedCall& entry) {
            return entry.shelf == shelf && entry.unread;
        });
        page.list.push_back({labelOf(shelf), [shelf](Apparatus& changed) { changed.open(mode::Log{shelf}); },
                             unread > 0 ? fmt::format("{} new", unread) : ""});
    }
    return page;
}

Page pageOf(const Apparatus& set, const mode::Log& log) {
    Page page{labelOf(log.shelf)};
    for (const LoggedCall& entry : set.log.calls()) {
        if (entry.shelf == log.shelf) {
            page.list.push_back({titleOf(entry.call),
                                 [id = entry.id](Apparatus& changed) { openLogEntry(changed, id); },
                                 (entry.unread ? "new " : "") + timeOfEntry(set, entry)});
        }
    }
    if (page.list.empty())
        page.text = {"No calls."};
    return page;
}

Page pageOf(const Apparatus& set, const mode::LogEntry& shown) {
    const LoggedCall* entry = set.log.find(shown.id);
    if (!entry)
        return vanishedCallPage();
    Page page = callPage(set, *entry);
    page.text.push_back((entry->shelf == Shelf::Sent ? "Sent " : "Received ") + timeOfEntry(set, *entry) +
                        " UTC");
    if (!entry->awaitsAnswer) {
        page.keys.push_back({"Delete", [id = shown.id](Apparatus& changed) {
                                 changed.log.erase(id);
                                 changed.back();
                             }});
    }
    // With one key, ENT would delete the call unasked.
    if (page.keys.size() == 1 && !entry->awaitsAnswer)
        page.keys.insert(page.keys.begin(), {"Keep", &Apparatus::back});
    return page;
}

Page pageOf(const Apparatus& set, const mode::Incoming& incoming) {
    const LoggedCall* entry = set.log.find(incoming.id);
    if (!entry)
        return vanishedCallPage();
    Page page = callPage(set, *entry);
    const auto channel = voiceChannelOf(entry->call, set.tuner.plan());
    if (incoming.switchAt && channel) {
        const auto left =
            std::chrono::ceil<std::chrono::seconds>(std::max(*incoming.switchAt - set.now, Millis{}));
        page.text.push_back(fmt::format("Going to CH {} in {} s", channel->text(), left.count()));
        page.keys.push_back({"Pause", pauseAutoSwitch});
    }
    return page;
}

} // namespace kanal16::radio
