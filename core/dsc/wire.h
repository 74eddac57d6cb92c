#pragma once

#include "core/dsc/call.h"

#include <chrono>
#include <span>

/// From symbols to the bits on the air (ITU-R M.493, annex 1, sections 1 to 3).
namespace kanal16::dsc {

using Bits = std::vector<bool>;

inline constexpr int baud = 1200;
using BitTimes = std::chrono::duration<long long, std::ratio<1, baud>>;

inline constexpr int bitsPerSymbol = 10;
inline constexpr int dotBits = 20;
inline constexpr int alertCopies = 5;

/// Every symbol is sent twice: in an even slot (DX), and this many slots later in an odd one (RX).
inline constexpr int repeatDistance = 5;
/// The slot of the first format symbol. Before it, and in the two RX slots after it, stands the phasing.
inline constexpr int firstCallSlot = 12;
inline constexpr int phasingSlots = 16;

/// What a slot of the phasing holds; nothing for the two that the format takes.
constexpr std::optional<Symbol> phasingSymbol(int slot) {
    if (slot % 2 == 1)
        return static_cast<Symbol>(111 - slot / 2);
    return slot < firstCallSlot ? std::optional<Symbol>(125) : std::nullopt;
}

/// The ten bits of a symbol, the first to be sent lowest: seven of data, then the count of their zeros.
constexpr unsigned codeWord(Symbol symbol) {
    unsigned zeros = 0;
    for (int bit = 0; bit < 7; ++bit)
        zeros += (symbol >> bit & 1) == 0 ? 1 : 0;
    return (symbol & 127U) | (zeros >> 2 & 1) << 7 | (zeros >> 1 & 1) << 8 | (zeros & 1) << 9;
}

/// The phasing and both copies of each symbol, slot by slot.
Symbols interleave(std::span<const Symbol> call);
/// An expansion has no phasing of its own. Empty for an empty one.
Symbols interleaveExpansion(std::span<const Symbol> expansion);

Bits toBits(std::span<const Symbol> wire);

/// All that one transmission holds: the dot pattern and the call, five times for an alert, then the
/// expansion.
Bits burstBits(const Message& message);

} // namespace kanal16::dsc
