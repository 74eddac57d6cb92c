#pragma once

#include "core/classroom/protocol.h"
#include "core/classroom/token_bucket.h"

#include <map>

namespace kanal16::classroom {

/// Decides who gets into a class, and on which seat.
class Admission {
public:
    /// `proof` is what the right code gives.
    explicit Admission(std::string proof) : proof_(std::move(proof)) {}

    struct NewSeat {};
    using Decision = std::variant<Reason, NewSeat, SeatId>;
    Decision decide(const request::Hello& hello, const std::string& address, const Classroom& room,
                    Millis now);

private:
    std::string proof_;
    std::map<std::string, TokenBucket> triesFrom_;
    /// For all addresses together, since one computer can take many.
    TokenBucket tries_{200, 2};
};

} // namespace kanal16::classroom
