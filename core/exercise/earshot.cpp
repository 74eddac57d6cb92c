#include "core/exercise/earshot.h"

#include "core/content/text.h"
#include "core/language/diction.h"

#include <algorithm>

namespace kanal16 {
namespace {

constexpr Millis slice{100};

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
    std::vector<const Transmission*> reaching;
    for (const Transmission& transmission : ether.live()) {
        if (transmission.from == learner || transmission.call || transmission.start > now)
            continue;
        if (const double strength = ether.strengthAt(transmission, learner); strength > 0) {
            carriers.push_back({transmission.channel, strength});
            reaching.push_back(&transmission);
        } else if (const auto lost = tracks_.find(transmission.serial); lost != tracks_.end()) {
            lost->second.audibleNow = false;
        }
    }
    if (!carriers.empty() || !carriers_.empty())
        radio.setCarriers(carriers_ = carriers);
    for (std::size_t index = 0; index < reaching.size(); ++index) {
        const Transmission& transmission = *reaching[index];
        const auto rivals = std::count_if(carriers.begin(), carriers.end(), [&](const radio::Carrier& c) {
            return c.channel == transmission.channel;
        });
        Track& track = tracks_[transmission.serial];
        track.audibleNow = radio.hears(transmission.channel, carriers[index].strength);
        track.noise = ether.noise();
        const bool clear = track.audibleNow && rivals == 1;
        if (!transmission.end) {
            track.clear.resize(1 + (now - transmission.start) / slice, clear);
            continue;
        }
        const std::size_t words = split(transmission.words, ' ').size();
        // The words end a little before the key is let go.
        const auto begun =
            1 + (words + 1) * (now - transmission.start) / (*transmission.end - transmission.start);
        track.heard.resize(std::min<std::size_t>(words, begun), clear);
    }
}

std::vector<bool> Earshot::wordsHeardOf(const Transmission& transmission, const Track& track) {
    std::vector<bool> heard = track.heard;
    if (!track.clear.empty()) {
        const std::size_t words = split(transmission.words, ' ').size();
        const std::size_t slices =
            transmission.end ? track.clear.size() : speakingTime(transmission.words) / slice;
        for (std::size_t word = 0; word < words && word * slices / (words + 1) < track.clear.size(); ++word)
            heard.push_back(track.clear[word * slices / (words + 1)]);
    }
    // At its worst, noise takes one word in four.
    for (std::size_t word = 0; word < heard.size(); ++word) {
        if (static_cast<double>((word * 61 + static_cast<std::size_t>(transmission.serial) * 37) % 100) <
            25 * track.noise)
            heard[word] = false;
    }
    return heard;
}

Earshot::Caught Earshot::take(const Transmission& transmission) {
    const auto node = tracks_.extract(transmission.serial);
    if (!node)
        return {};
    const std::vector<bool> heard = wordsHeardOf(transmission, node.mapped());
    return {wordsHeard(transmission.words, heard),
            std::find(heard.begin(), heard.end(), false) == heard.end()};
}

const Transmission* Earshot::incoming(const Ether& ether) const {
    for (const Transmission& transmission : ether.live()) {
        if (const auto track = tracks_.find(transmission.serial);
            track != tracks_.end() && track->second.audibleNow)
            return &transmission;
    }
    return nullptr;
}

std::string Earshot::wordsSoFar(const Transmission& transmission) const {
    return wordsHeard(transmission.words, wordsHeardOf(transmission, tracks_.at(transmission.serial)));
}

} // namespace kanal16
