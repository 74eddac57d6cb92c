#include "core/classroom/admission.h"

#include "core/study/learner.h"

namespace kanal16::classroom {
namespace {

/// Takes as long for a near miss as for a wild one.
bool sameSecret(std::string_view a, std::string_view b) {
    unsigned difference = a.size() == b.size() ? 0 : 1;
    for (std::size_t at = 0; at < std::min(a.size(), b.size()); ++at)
        difference |= static_cast<unsigned char>(a[at] ^ b[at]);
    return difference == 0;
}

} // namespace

Admission::Decision Admission::decide(const request::Hello& hello, const std::string& address,
                                      const Classroom& room, Millis now) {
    constexpr std::size_t shortestToken = 16, longestToken = 128;
    if (study::faultInName(hello.name))
        return Reason::Name;
    if (hello.token.size() < shortestToken || hello.token.size() > longestToken)
        return Reason::Malformed;
    const auto named = room.seatNamed(hello.name);
    const Seat* seat = named ? &room.seats()[*named] : nullptr;
    const bool returns = seat && sameSecret(seat->token, hello.token);
    const bool knowsCode = sameSecret(proof_, hello.proof);
    if (returns && knowsCode)
        return seat->removed ? Decision(Reason::Removed) : *named;

    std::erase_if(triesFrom_, [&](const auto& entry) { return entry.second.isFullAt(now); });
    const auto known = triesFrom_.find(address);
    // The right code is turned away too, or a guesser could tell it from the wrong ones.
    if (tries_.leftAt(now) < 1 || (known != triesFrom_.end() && known->second.leftAt(now) < 1))
        return Reason::TooManyTries;
    if (!knowsCode) {
        tries_.spend(1, now);
        triesFrom_.try_emplace(address, 5, 0.1).first->second.spend(1, now);
        return Reason::Code;
    }
    if (seat && !seat->removed)
        return seat->token.empty() ? Decision(*named) : Reason::NameTaken;
    if (room.isLocked())
        return Reason::Locked;
    return room.seats().size() < Classroom::mostSeats ? Decision(NewSeat{}) : Reason::Full;
}

} // namespace kanal16::classroom
