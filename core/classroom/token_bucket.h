#pragma once

#include "core/maritime/clock.h"

#include <algorithm>

namespace kanal16::classroom {

/// A budget that refills at a steady rate.
class TokenBucket {
public:
    TokenBucket(double most, double eachSecond) : most_(most), eachSecond_(eachSecond), left_(most) {}

    double leftAt(Millis now) const {
        return std::min(most_, left_ + std::chrono::duration<double>(now - spentAt_).count() * eachSecond_);
    }
    bool isFullAt(Millis now) const { return leftAt(now) >= most_; }
    /// Returns false, and spends nothing, when there is not enough.
    bool spend(double cost, Millis now) {
        if (leftAt(now) < cost)
            return false;
        left_ = leftAt(now) - cost;
        spentAt_ = now;
        return true;
    }

private:
    double most_;
    double eachSecond_;
    double left_;
    Millis spentAt_{};
};

} // namespace kanal16::classroom
