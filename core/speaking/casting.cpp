#include "core/speaking/casting.h"

#include <cstdint>

namespace kanal16 {
namespace {

/// FNV-1a, because std::hash differs between platforms.
std::uint32_t nameHash(std::string_view name) {
    std::uint32_t hash = 2166136261U;
    for (const char byte : name)
        hash = (hash ^ static_cast<unsigned char>(byte)) * 16777619U;
    return hash;
}

} // namespace

VoiceCasting::VoiceCasting(const std::vector<std::string>& models) {
    if (models.empty()) {
        for (const char* variant : {"", "m3", "f2", "m1", "f4", "m7", "f3", "m2", "f5"})
            voices_.push_back({.variant = variant});
        return;
    }
    // Played a little faster or slower, one recorded voice passes for several people.
    for (const double pitch : {1.0, 0.93, 1.08, 0.87, 1.15}) {
        for (const std::string& model : models)
            voices_.push_back({.engine = model, .pitch = pitch});
    }
}

const Voice& VoiceCasting::voiceOf(const std::string& station) {
    if (const auto known = given_.find(station); known != given_.end())
        return voices_[known->second];
    // Another recorded voice is easier to tell apart than another pitch.
    const auto likeness = [&](std::size_t index) {
        int sum = 0;
        for (const auto& other : given_)
            sum += other.second == index                                   ? 100
                   : voices_[other.second].engine == voices_[index].engine ? 1
                                                                           : 0;
        return sum;
    };
    const std::size_t count = voices_.size() - 1;
    const std::size_t own = nameHash(station) % count;
    std::size_t best = 1 + own;
    for (std::size_t step = 1; step < count; ++step) {
        const std::size_t index = 1 + (own + step) % count;
        best = likeness(index) < likeness(best) ? index : best;
    }
    given_[station] = best;
    return voices_[best];
}

} // namespace kanal16
