#include "core/dsc/atis.h"
#include "core/radio/functions.h"
#include "core/radio/page.h"
#include "core/radio/wording.h"

namespace kanal16::radio {
namespace {

constexpr const char* inUseMark = "*";

std::vector<Choice> choicesAmong(const Apparatus& set, const MenuEntry::Entries& entries) {
    std::vector<Choice> choices;
    choices.reserve(entries.size());
    for (const MenuEntry& entry : entries) {
        if (isOffered(set, entry)) {
            choices.push_back({entry.label, [&entry](Apparatus& changed) { activate(changed, entry); },
                               std::holds_alternative<MenuEntry::Entries>(entry.target) ? ">" : ""});
        }
    }
    return choices;
}

std::string mmsiRow(const Apparatus& set) {
    return set.own.mmsi ? "MMSI " + set.own.mmsi->digits() : "No MMSI";
}

} // namespace

Page homePage(const Apparatus& set) {
    Page page{labelOf(set.tuner.info().use), fixRows(set)};
    page.keys = choicesAmong(set, set.model->homeKeys);
    if (set.model->separateController) {
        page.title = set.tuner.waters() == Waters::Sea ? "DSC Watch on 70" : "DSC Off";
        page.text.insert(page.text.begin(), {mmsiRow(set), ""});
        return page;
    }
    page.largeChannel = true;
    if (set.now < set.greetingUntil)
        page.text = {mmsiRow(set)};
    return page;
}

Page pageOf(const Apparatus& set, const mode::Menu& menu) {
    return {.title = menu.entry->label,
            .list = choicesAmong(set, std::get<MenuEntry::Entries>(menu.entry->target))};
}

Page pageOf(const Apparatus& set, const mode::ChooseSetting& choosing) {
    Page page{choosing.title};
    const Setting setting = choosing.setting;
    for (const std::string& text : Settings::optionsOf(setting)) {
        const int option = static_cast<int>(page.list.size());
        const auto take = [setting, option](Apparatus& changed) {
            changed.settings.choose(setting, option);
            changed.back();
        };
        page.list.push_back({text, take, option == set.settings.option(setting) ? inUseMark : ""});
    }
    return page;
}

Page pageOf(const Apparatus&, const mode::ChooseWaters&) {
    Page page{"Channel Group"};
    for (const Waters waters : {Waters::Sea, Waters::Inland}) {
        page.list.push_back({labelOf(waters), [waters](Apparatus& changed) { switchWaters(changed, waters); },
                             waters == Waters::Sea ? "sea, with DSC" : "inland"});
    }
    return page;
}

Page pageOf(const Apparatus& set, const mode::ChooseCallChannel&) {
    Page page{"Call Channel"};
    for (const ChannelInfo& info : set.tuner.plan().channels()) {
        const auto take = [channel = info.channel](Apparatus& changed) {
            if (channel == channel70)
                return changed.beep(Beep::Error);
            changed.tuner.setCallChannel(channel);
            changed.back();
        };
        page.list.push_back(
            {info.channel.text(), take, info.channel == set.tuner.callChannel() ? inUseMark : ""});
    }
    return page;
}

Page pageOf(const Apparatus& set, const mode::Information&) {
    Page page{"MMSI and Position", fixRows(set)};
    page.text.insert(page.text.begin(), mmsiRow(set));
    if (const auto atis = dsc::atisCode(set.own))
        page.text.push_back("ATIS " + *atis);
    return page;
}

Page pageOf(const Apparatus&, const mode::Notice& notice) {
    return {notice.title, {notice.text}};
}

} // namespace kanal16::radio
