#include "core/dsc/nmea.h"

#include "tests/core/dsc/sample_calls.h"

#include <gmock/gmock.h>

namespace kanal16::dsc {
namespace {

using testing::ElementsAre;

TEST(Nmea, AnAlertIsFollowedByItsFinerPosition) {
    EXPECT_THAT(nmeaSentences(sample::alert()),
                ElementsAre("$CDDSC,12,2111234560,12,05,00,0541000752,1230,,,S,E*69",
                            "$CDDSE,1,1,A,2111234560,00,50002500*13"));
}

TEST(Nmea, AnUnknownPositionHasNoSecondSentence) {
    EXPECT_THAT(nmeaSentences({.kind = CallKind::DistressAlert, .from = sample::yacht()}),
                ElementsAre("$CDDSC,12,2111234560,12,07,00,9999999999,8888,,,S,*2E"));
}

TEST(Nmea, ARelayNamesTheCasualtyAndHerDistress) {
    EXPECT_EQ(nmeaSentences(sample::aboutAlert(CallKind::DistressRelay)).at(0),
              "$CDDSC,16,0021199900,12,12,00,0541000752,1230,2111234560,05,S,E*65");
}

TEST(Nmea, ARoutineCallNamesItsChannel) {
    EXPECT_THAT(nmeaSentences(sample::routine()),
                ElementsAre("$CDDSC,20,2111234560,00,00,26,900072,,,,R,*22"));
}

} // namespace
} // namespace kanal16::dsc
