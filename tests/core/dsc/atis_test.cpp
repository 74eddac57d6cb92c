#include "core/dsc/atis.h"

#include "core/dsc/modem.h"
#include "core/dsc/receiver.h"
#include "tests/core/dsc/sample_calls.h"

#include <gtest/gtest.h>

namespace kanal16::dsc {
namespace {

Identity shipWith(std::string_view callSign, std::string_view mmsi = "") {
    return {.name = "Petrel", .callSign = CallSign::parse(callSign), .mmsi = Mmsi::parse(mmsi)};
}

TEST(Atis, TheCodeComesFromTheCallSign) {
    EXPECT_EQ(atisCode(shipWith("DA2345")), "9211012345");
    EXPECT_EQ(atisCode(shipWith("DK4417", "211604380")), "9211114417");
    EXPECT_EQ(atisCode(shipWith("HE7001")), "9269057001");
    EXPECT_EQ(atisCode(shipWith("PD1234", "245000120")), "9245041234");
}

TEST(Atis, OtherShipsUseTheirMmsi) {
    EXPECT_EQ(atisCode(shipWith("MABC7", "232000120")), "9232000120");
    EXPECT_EQ(atisCode(shipWith("OU1234", "219000120")), "9219000120");
    EXPECT_EQ(atisCode(shipWith("", "211604380")), "9211604380");
}

TEST(Atis, LandStationsAndShipsWithoutPapersHaveNone) {
    EXPECT_FALSE(atisMessage({.name = "Lock", .mmsi = sample::coast(), .coast = true}));
    EXPECT_FALSE(atisMessage(shipWith("MABC7")));
}

TEST(Atis, TheBurstIsShortAndIsNoCall) {
    const Message message = *atisMessage(shipWith("DA2345"));
    EXPECT_EQ(toText(message.symbols), "121 121 92 11 1 23 45 127 106");
    EXPECT_EQ(airTime(message), Millis(300));
    EXPECT_FALSE(decode(message));
    EXPECT_FALSE(atisCodeIn(encode(sample::routine())));

    const auto heard = receive({modulate(burstBits(message), 8000)}, 8000);
    ASSERT_EQ(heard.size(), 1U);
    EXPECT_EQ(atisCodeIn(heard[0].message), "9211012345");
}

} // namespace
} // namespace kanal16::dsc
