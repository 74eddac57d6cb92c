#include "core/dsc/framer.h"

#include "core/dsc/wire.h"
#include "tests/core/dsc/any_call.h"
#include "tests/core/dsc/sample_calls.h"

#include <gtest/gtest.h>
#include <rapidcheck.h>

#include <algorithm>

namespace kanal16::dsc {
namespace {

std::vector<Message> messagesInBits(const Bits& bits) {
    std::vector<Message> messages;
    for (const Frame& frame : findFrames(toSoftBits(bits)))
        messages.push_back(frame.message);
    return messages;
}

class DscFramer : public testing::Test {
protected:
    /// All ones is no symbol, as it would have to count seven zeros.
    void wipe(int slot) { std::fill_n(bits.begin() + slot * bitsPerSymbol, bitsPerSymbol, true); }

    void wipeBothCopies(int symbol) {
        wipe(firstCallSlot + 2 * symbol);
        wipe(firstCallSlot + 2 * symbol + repeatDistance);
    }

    bool isRead() const { return messagesInBits(bits) == std::vector{message}; }

    Message message = encode(sample::routine());
    Bits bits = toBits(interleave(message.symbols));
};

TEST(DscWire, ASymbolIsSevenBitsAndTheCountOfTheirZeros) {
    EXPECT_EQ(toBits(Symbols{125}), (Bits{1, 0, 1, 1, 1, 1, 1, 0, 0, 1}));
    EXPECT_EQ(toBits(Symbols{0}), (Bits{0, 0, 0, 0, 0, 0, 0, 1, 1, 1}));
}

TEST(DscWire, EachSymbolRecursFiveSlotsLater) {
    EXPECT_EQ(toText(interleave(Symbols{121, 121, 1, 2, 127, 5})),
              "125 111 125 110 125 109 125 108 125 107 125 106 121 105 121 104 "
              "1 121 2 121 127 1 5 2 127 127 127 5");
    EXPECT_EQ(toText(interleaveExpansion(Symbols{100, 1, 127, 26})),
              "100 126 1 126 127 100 26 1 127 127 127 26");
}

TEST_F(DscFramer, EveryCallComesBackFromItsBits) {
    EXPECT_TRUE(rc::check([] {
        const Message sent = encode(sample::anyCall());
        const auto found = messagesInBits(burstBits(sent));
        RC_ASSERT(found.size() == (sent.symbols[0] == format::distress ? 5U : 1U));
        RC_ASSERT(found.back() == sent);
    }));
}

TEST_F(DscFramer, ThreeSymbolsOfThePhasingAreEnough) {
    for (int slot = 0; slot < 11; ++slot)
        wipe(slot);
    EXPECT_TRUE(isRead());
    wipe(11);
    EXPECT_TRUE(messagesInBits(bits).empty());
}

TEST_F(DscFramer, TheStreamMayBeginInsideThePhasing) {
    bits.erase(bits.begin(), bits.begin() + 73);
    EXPECT_TRUE(isRead());
}

TEST_F(DscFramer, AnyFourSlotsInARowMayBeLost) {
    const Bits whole = bits;
    for (int first = 0; (first + 4) * bitsPerSymbol <= std::ssize(whole); ++first) {
        bits = whole;
        for (int slot = first; slot < first + 4; ++slot)
            wipe(slot);
        EXPECT_TRUE(isRead()) << "from slot " << first;
    }
}

TEST_F(DscFramer, OneWrongBitInEveryFirstCopyIsMended) {
    for (std::size_t i = 0; i < message.symbols.size(); ++i)
        bits[(firstCallSlot + 2 * i) * bitsPerSymbol + i % bitsPerSymbol].flip();
    EXPECT_TRUE(isRead());
}

TEST_F(DscFramer, TheCheckSymbolDecidesBetweenCopiesThatDisagree) {
    Symbols wire = interleave(message.symbols);
    wire[firstCallSlot + 2 * 4] = 3;
    bits = toBits(wire);
    EXPECT_TRUE(isRead());
}

TEST_F(DscFramer, OneSymbolLostInBothCopiesIsMendedButTwoAreNotGuessed) {
    wipeBothCopies(4);
    EXPECT_TRUE(isRead());
    wipeBothCopies(9);
    EXPECT_TRUE(messagesInBits(bits).empty());
}

TEST_F(DscFramer, ACallWithAWrongCheckSymbolIsNotBentToFit) {
    for (Symbol wrong = 1; wrong <= largestSymbol; ++wrong) {
        Message spoilt = encode(sample::alert());
        spoilt.symbols.back() ^= wrong;
        EXPECT_TRUE(messagesInBits(burstBits(spoilt)).empty()) << static_cast<int>(wrong);
    }
}

TEST_F(DscFramer, HalfACallIsNoCall) {
    bits.resize(bits.size() / 2);
    EXPECT_TRUE(messagesInBits(bits).empty());
}

} // namespace
} // namespace kanal16::dsc
