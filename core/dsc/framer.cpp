#include "core/dsc/framer.h"

#include "core/dsc/parity_search.h"
#include "core/dsc/symbols.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <functional>
#include <limits>
#include <span>

namespace kanal16::dsc {
namespace {

// All three count clearly heard bits.
/// A copy that differs by more was hit by interference, and says no more against one value than another.
constexpr float mostDoubtPerCopy = 2.5F;
constexpr float mostStrain = 1.5F;
constexpr float leastLead = 1.25F;

using BitIndex = std::ptrdiff_t;

constexpr auto codeWords = [] {
    std::array<unsigned, symbolCount> words{};
    for (Symbol symbol = 0; symbol < symbolCount; ++symbol)
        words[symbol] = codeWord(symbol);
    return words;
}();

constexpr int halfWordBits = bitsPerSymbol / 2;

/// For each pattern of five bits, the weight of the heard bits that contradict it.
std::array<float, 1 << halfWordBits> halfWordDoubts(std::span<const float, halfWordBits> heard) {
    std::array<float, 1 << halfWordBits> doubts{};
    for (std::size_t bit = 0, known = 1; bit < heard.size(); ++bit, known *= 2) {
        for (std::size_t pattern = 0; pattern < known; ++pattern) {
            doubts[pattern + known] = doubts[pattern] + std::max(0.0F, -heard[bit]);
            doubts[pattern] += std::max(0.0F, heard[bit]);
        }
    }
    return doubts;
}

/// The ten-bit slots from one bit on. Bits outside the stream count as unheard.
class Slots {
public:
    Slots(const SoftBits& bits, BitIndex origin) : bits_(bits), origin_(origin) {
        constexpr int from = firstCallSlot * bitsPerSymbol;
        constexpr int count = 2 * shortestCall * bitsPerSymbol;
        for (int bit = from; bit < from + count; ++bit)
            clearBit_ += std::abs(at(bit)) / count;
    }

    Doubts doubtsOf(std::initializer_list<std::size_t> copies) const {
        Doubts doubts{};
        for (const std::size_t slot : copies)
            weigh(slot, doubts);
        return doubts;
    }

    Doubts bothCopies(std::size_t first) const { return doubtsOf({first, first + repeatDistance}); }

private:
    /// Adds what one slot says against each value.
    void weigh(std::size_t slot, Doubts& doubts) const {
        std::array<float, bitsPerSymbol> heard{};
        for (int bit = 0; bit < bitsPerSymbol; ++bit)
            heard[bit] = at(static_cast<BitIndex>(slot) * bitsPerSymbol + bit) / clearBit_;
        const auto low = halfWordDoubts(std::span(heard).first<halfWordBits>());
        const auto high = halfWordDoubts(std::span(heard).last<halfWordBits>());
        for (Symbol symbol = 0; symbol < symbolCount; ++symbol) {
            const unsigned word = codeWords[symbol];
            doubts[symbol] += std::min(low[word % low.size()] + high[word / low.size()], mostDoubtPerCopy);
        }
    }

    float at(BitIndex bit) const {
        bit += origin_;
        return bit >= 0 && bit < std::ssize(bits_) ? bits_[bit] : 0;
    }

    const SoftBits& bits_;
    BitIndex origin_;
    float clearBit_ = std::numeric_limits<float>::min();
};

float leastOf(const Doubts& doubts) {
    return *std::min_element(doubts.begin(), doubts.end());
}

template <typename Predicate>
Doubts allowingOnly(Doubts doubts, Predicate allowed) {
    for (Symbol symbol = 0; symbol < symbolCount; ++symbol) {
        if (!allowed(symbol))
            doubts[symbol] = std::numeric_limits<float>::infinity();
    }
    return doubts;
}

/// Nothing when what was heard is clearly none of the allowed values.
template <typename Predicate>
std::optional<Doubts> plausibly(const Doubts& heard, Predicate allowed) {
    const Doubts doubts = allowingOnly(heard, allowed);
    return leastOf(doubts) <= leastOf(heard) + mostStrain ? std::optional(doubts) : std::nullopt;
}

std::optional<Reading> readEndingAt(const Slots& slots, std::size_t slot, const std::vector<Doubts>& before) {
    // Ending too soon is the likeliest way to misread a call, so all four copies of the end symbol count.
    const Doubts heard = slots.doubtsOf({slot, slot + repeatDistance, slot + 4, slot + 6});
    const Doubts end = allowingOnly(heard, isEnding);
    if (leastOf(end) + leastLead > leastOf(allowingOnly(heard, std::not_fn(isEnding))))
        return std::nullopt;
    std::vector<Doubts> places = before;
    places.push_back(end);
    places.push_back(slots.bothCopies(slot + 2));
    auto reading = likeliestWithEvenParity(places, mostStrain + 2 * leastLead);
    if (!reading || reading->strain > mostStrain || reading->lead < leastLead)
        return std::nullopt;
    return reading;
}

/// How many values fit about as well as the best.
double contendersIn(const Doubts& doubts) {
    const float limit = leastOf(doubts) + leastLead / 2;
    return std::count_if(doubts.begin(), doubts.end(), [&](float doubt) { return doubt < limit; });
}

/// Reads on from the symbol whose first copy is in `slot`, up to an end symbol and the check symbol.
std::optional<Reading> readToEnd(const Slots& slots, const Doubts& opening, std::size_t slot,
                                 std::size_t leastFields) {
    // Parity rules out all but one reading in 128. Far beyond that, the call has ended in noise or silence.
    constexpr double hopeless = 16 * symbolCount;
    double readings = 1;
    for (std::vector<Doubts> places{opening}; places.size() + 3 <= longestCall; slot += 2) {
        if (auto reading = places.size() > leastFields ? readEndingAt(slots, slot, places) : std::nullopt)
            return reading;
        const auto field = plausibly(slots.bothCopies(slot), std::not_fn(isEnding));
        if (!field)
            break;
        readings *= contendersIn(*field);
        if (readings > hopeless)
            break;
        places.push_back(*field);
    }
    return std::nullopt;
}

Symbols readExpansion(const Slots& slots, std::size_t slot) {
    constexpr Symbol lastExpansionItem = 106;
    const Doubts filler = slots.doubtsOf({slot + 1, slot + 3});
    if (filler[noInformation] > leastOf(filler))
        return {};
    const auto opening = plausibly(slots.bothCopies(slot), [](Symbol symbol) {
        return symbol >= finerPosition && symbol <= lastExpansionItem;
    });
    auto reading = opening ? readToEnd(slots, *opening, slot + 2, 1) : std::nullopt;
    return reading ? std::move(reading->symbols) : Symbols{};
}

std::optional<Frame> readFrame(const SoftBits& bits, BitIndex origin) {
    const Slots slots(bits, origin);
    constexpr std::size_t first = firstCallSlot;
    const auto opening = plausibly(
        slots.doubtsOf({first, first + repeatDistance, first + 2, first + 2 + repeatDistance}), isFormat);
    const auto reading = opening ? readToEnd(slots, *opening, first + 4, shortestCall - 4) : std::nullopt;
    if (!reading)
        return std::nullopt;

    Symbols call{reading->symbols.front()};
    call.insert(call.end(), reading->symbols.begin(), reading->symbols.end());
    Symbols expansion = readExpansion(slots, interleave(call).size());
    return Frame{{std::move(call), std::move(expansion)},
                 static_cast<std::size_t>(std::max<BitIndex>(origin, 0)),
                 reading->lead};
}

/// For each bit, the ten that begin there.
std::vector<std::uint16_t> wordsOf(const SoftBits& bits) {
    std::vector<std::uint16_t> words(bits.size());
    unsigned word = 0;
    for (std::size_t i = bits.size(); i > 0; --i) {
        word = (word << 1 | (bits[i - 1] > 0 ? 1 : 0)) & ((1U << bitsPerSymbol) - 1);
        words[i - 1] = static_cast<std::uint16_t>(word);
    }
    return words;
}

constexpr auto phasingWords = [] {
    std::array<unsigned, phasingSlots> words{};
    for (int slot = 0; slot < phasingSlots; ++slot)
        words[slot] = phasingSymbol(slot) ? codeWord(*phasingSymbol(slot)) : ~0U;
    return words;
}();

/// Three symbols in their places. One must be from the RX slots, as only those tell which slot is which.
bool hasPhasing(const std::vector<std::uint16_t>& words, BitIndex origin) {
    int found = 0;
    bool placed = false;
    for (int slot = 0; slot < phasingSlots; ++slot) {
        const BitIndex bit = origin + slot * bitsPerSymbol;
        if (bit >= 0 && bit < std::ssize(words) && words[bit] == phasingWords[slot]) {
            ++found;
            placed = placed || slot % 2 == 1;
        }
    }
    return found >= 3 && placed;
}

} // namespace

SoftBits toSoftBits(const Bits& bits) {
    SoftBits soft(bits.size());
    std::transform(bits.begin(), bits.end(), soft.begin(), [](bool bit) { return bit ? 1.0F : -1.0F; });
    return soft;
}

std::vector<Frame> findFrames(const SoftBits& bits) {
    const std::vector<std::uint16_t> words = wordsOf(bits);
    std::vector<Frame> frames;
    for (BitIndex origin = -firstCallSlot * bitsPerSymbol; origin < std::ssize(bits); ++origin) {
        if (!hasPhasing(words, origin))
            continue;
        if (auto frame = readFrame(bits, origin))
            frames.push_back(std::move(*frame));
    }
    return frames;
}

} // namespace kanal16::dsc
