#pragma once

#include "core/classroom/allowance.h"
#include "core/classroom/protocol.h"

#include <map>

namespace kanal16::classroom {

/// Decides who gets into a class, and on which seat.
class Doorman {
public:
    /// `proof` is what the right code gives.
    explicit Doorman(std::string proof) : proof_(std::move(proof)) {}

    struct NewSeat {};
    using Decision = std::variant<Reason, NewSeat, SeatId>;
    Decision decide(const request::Hello& hello, const std::string& address, const Classroom& room,
                    Millis now);

private:
    std::string proof_;
    std::map<std::string, Allowance> triesFrom_;
    /// For all addresses together, since one computer can take many.
    Allowance tries_{200, 2};
};

} // namespace kanal16::classroom
