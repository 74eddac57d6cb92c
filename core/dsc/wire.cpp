#include "core/dsc/wire.h"

#include "core/dsc/symbols.h"

namespace kanal16::dsc {
namespace {

/// Fills the slots from `first` on. The two DX slots left over at the end repeat the end symbol.
Symbols inBothCopies(std::span<const Symbol> symbols, std::size_t first) {
    Symbols wire(first + 2 * symbols.size() + 4, noInformation);
    for (std::size_t i = 0; i < symbols.size(); ++i)
        wire[first + 2 * i] = wire[first + 2 * i + repeatDistance] = symbols[i];
    if (symbols.size() >= 2)
        wire[wire.size() - 4] = wire[wire.size() - 2] = symbols[symbols.size() - 2];
    return wire;
}

} // namespace

Symbols interleave(std::span<const Symbol> call) {
    Symbols wire = inBothCopies(call, firstCallSlot);
    for (int slot = 0; slot < phasingSlots; ++slot)
        wire[slot] = phasingSymbol(slot).value_or(wire[slot]);
    return wire;
}

Symbols interleaveExpansion(std::span<const Symbol> expansion) {
    return expansion.empty() ? Symbols{} : inBothCopies(expansion, 0);
}

Bits toBits(std::span<const Symbol> wire) {
    Bits bits;
    for (const Symbol symbol : wire) {
        for (int bit = 0; bit < bitsPerSymbol; ++bit)
            bits.push_back((codeWord(symbol) >> bit & 1) == 1);
    }
    return bits;
}

Bits burstBits(const Message& message) {
    const bool alert = !message.symbols.empty() && message.symbols[0] == format::distress;
    const Bits call = toBits(interleave(message.symbols));
    const Bits expansion = toBits(interleaveExpansion(message.expansion));

    Bits bits;
    for (int copy = 0; copy < (alert ? alertCopies : 1); ++copy) {
        for (int dot = 0; dot < dotBits; ++dot)
            bits.push_back(dot % 2 == 1);
        bits.insert(bits.end(), call.begin(), call.end());
    }
    bits.insert(bits.end(), expansion.begin(), expansion.end());
    return bits;
}

} // namespace kanal16::dsc
