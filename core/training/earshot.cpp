#include "core/training/earshot.h"

#include "core/content/text.h"

#include <algorithm>

namespace kanal16 {
namespace {

std::string wordsHeard(const std::string& words, const std::vector<bool>& heard) {
    const auto all = split(words, ' ');
    std::vector<std::string> pieces;
    for (std::size_t i = 0; i < heard.size(); ++i) {
        if (heard[i] || i == 0 || heard[i - 1])
            pieces.emplace_back(heard[i] ? all[i] : "…");
    }
    return std::find(heard.begin(), heard.end(), true) == heard.end() ? "" : join(pieces, " ");
}

} // namespace

void Earshot::listen(const Ether& ether, NodeId learner, radio::Radio& radio, Millis now) {
    std::vector<radio::Carrier> carriers;
    for (const Transmission& transmission : ether.live()) {
        if (const double strength = ether.strengthAt(transmission, learner);
            strength > 0 && !transmission.call)
            carriers.push_back({transmission.channel, strength});
    }
    if (!carriers.empty() || !carriers_.empty())
        radio.setCarriers(carriers_ = carriers);
    for (const Transmission& transmission : ether.live()) {
        if (transmission.from == learner || transmission.call)
            continue;
        const double strength = ether.strengthAt(transmission, learner);
        const auto rivals = std::count_if(carriers.begin(), carriers.end(), [&](const radio::Carrier& c) {
            return c.channel == transmission.channel;
        });
        Track& track = tracks_[transmission.serial];
        track.audibleNow = strength > 0 && radio.hears(transmission.channel, strength);
        const std::size_t words = split(transmission.words, ' ').size();
        // The words end a little before the key is let go.
        const auto begun =
            1 + (words + 1) * (now - transmission.start) / (*transmission.end - transmission.start);
        track.heard.resize(std::min<std::size_t>(words, begun), track.audibleNow && rivals == 1);
    }
}

Earshot::Caught Earshot::take(const Transmission& transmission) {
    const auto node = tracks_.extract(transmission.serial);
    if (!node)
        return {};
    const std::vector<bool>& heard = node.mapped().heard;
    return {wordsHeard(transmission.words, heard),
            std::find(heard.begin(), heard.end(), false) == heard.end()};
}

std::optional<std::pair<NodeId, std::string>> Earshot::caption(const Ether& ether) const {
    for (const Transmission& transmission : ether.live()) {
        if (const auto track = tracks_.find(transmission.serial);
            track != tracks_.end() && track->second.audibleNow)
            return std::pair(transmission.from, wordsHeard(transmission.words, track->second.heard));
    }
    return std::nullopt;
}

} // namespace kanal16
