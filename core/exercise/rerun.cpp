#include "core/exercise/rerun.h"

#include <algorithm>
#include <utility>

namespace kanal16 {

Rerun::Rerun(Recording recording)
    : recording_(std::move(recording)), now_(recording_.frames.at(0).time), events_(frame().events) {
    moveOn(false);
}

std::vector<Input> Rerun::inputs() const {
    Journal journal;
    Millis time = recording_.frames.front().time;
    for (const Recording::Frame& each : recording_.frames) {
        journal.add(input::Wait{each.time - std::exchange(time, each.time)});
        if (each.hand)
            journal.add(*each.hand);
    }
    return journal.inputs;
}

void Rerun::apply(const Input& input) {
    const auto* wait = std::get_if<input::Wait>(&input);
    now_ += wait ? wait->length : Millis{};
    moveOn(!wait);
}

void Rerun::moveOn(bool pastAMove) {
    while (shown_ + 1 < recording_.frames.size()) {
        const Recording::Frame& next = recording_.frames[shown_ + 1];
        if (next.time > now_ || (next.hand && !std::exchange(pastAMove, false)))
            return;
        events_.insert(events_.end(), next.events.begin(), next.events.end());
        ++shown_;
    }
}

std::vector<Event> Rerun::takeEvents() {
    return std::exchange(events_, {});
}

std::optional<ShipStation::Caption> Rerun::caption() const {
    const auto& speech = onAir();
    if (!speech)
        return std::nullopt;
    const auto words = split(speech->words, ' ');
    const auto said = (now_ - speech->start) * (std::ssize(words) + 1) /
                      std::max(speech->end - speech->start, Exercise::tick);
    const auto count = std::clamp<std::ptrdiff_t>(said, 0, std::ssize(words));
    return ShipStation::Caption{speech->sender.name, join({words.begin(), words.begin() + count}, " ")};
}

} // namespace kanal16
