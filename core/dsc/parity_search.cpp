#include "core/dsc/parity_search.h"

#include <algorithm>
#include <limits>

namespace kanal16::dsc {
namespace {

/// The two least doubtful ways to reach one parity so far.
struct ParityPath {
    float best = std::numeric_limits<float>::infinity();
    float runnerUp = std::numeric_limits<float>::infinity();
    Symbol last = 0;

    void offer(const ParityPath& before, Symbol symbol, float doubt) {
        const float offered = before.best + doubt;
        if (offered < best) {
            runnerUp = std::min(best, before.runnerUp + doubt);
            best = offered;
            last = symbol;
        } else {
            runnerUp = std::min(runnerUp, offered);
        }
    }
};

} // namespace

std::optional<Reading> likeliestWithEvenParity(const std::vector<Doubts>& places, float reach) {
    // Viterbi's algorithm, with the parity so far as the state.
    std::vector<std::array<ParityPath, symbolCount>> paths(places.size() + 1);
    paths[0][0].best = 0;
    float unconstrained = 0;
    for (std::size_t place = 0; place < places.size(); ++place) {
        const Doubts& doubts = places[place];
        const float least = *std::min_element(doubts.begin(), doubts.end());
        unconstrained += least;
        for (Symbol symbol = 0; symbol < symbolCount; ++symbol) {
            if (doubts[symbol] > least + reach)
                continue;
            for (Symbol parity = 0; parity < symbolCount; ++parity)
                paths[place + 1][parity].offer(paths[place][parity ^ symbol], symbol, doubts[symbol]);
        }
    }

    const ParityPath& even = paths.back()[0];
    const float strain = even.best - unconstrained;
    if (strain > reach)
        return std::nullopt;
    Reading reading{Symbols(places.size()), strain, std::min(even.runnerUp - even.best, reach - strain)};
    Symbol parity = 0;
    for (std::size_t place = places.size(); place > 0; --place) {
        reading.symbols[place - 1] = paths[place][parity].last;
        parity ^= reading.symbols[place - 1];
    }
    return reading;
}

} // namespace kanal16::dsc
