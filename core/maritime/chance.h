#pragma once

#include <cstdint>
#include <random>
#include <vector>

namespace kanal16 {

using Seed = std::uint32_t;

/// Seeded chance that gives the same draws on every platform, which the standard distributions do not.
class Chance {
public:
    explicit Chance(Seed seed) : engine_(seed) {}

    /// Both ends included.
    int between(int least, int most) { return least + static_cast<int>(engine_() % (most - least + 1)); }
    Seed nextSeed() { return engine_(); }

    template <typename Value>
    const Value& oneOf(const std::vector<Value>& values) {
        return values[between(0, static_cast<int>(values.size()) - 1)];
    }

private:
    std::mt19937 engine_;
};

} // namespace kanal16
