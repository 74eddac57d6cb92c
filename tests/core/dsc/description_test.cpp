#include "core/dsc/description.h"

#include "tests/core/dsc/sample_calls.h"

#include <gtest/gtest.h>

namespace kanal16::dsc {
namespace {

TEST(DscDescription, AnAlertInBothLanguages) {
    Call call = sample::alert();
    call.position = LatLon{54.175, -7.5};
    EXPECT_EQ(describe(call, Language::English),
              "Distress alert from 211123456: sinking, 54°10.5'N 007°30.0'W, 12:30 UTC");
    EXPECT_EQ(describe(call, Language::German),
              "Notalarm von 211123456: Sinken, 54°10.5'N 007°30.0'W, 12:30 UTC");
}

TEST(DscDescription, ARelaySaysWhatIsUnknown) {
    const Call call{.kind = CallKind::DistressRelay,
                    .from = sample::coast(),
                    .fromEpirb = true,
                    .area = Area{55, 7, 2, 3}};
    EXPECT_EQ(describe(call, Language::English),
              "Distress relay from 002119990 to the area 2° south and 3° east of 55°N 007°E: "
              "casualty unknown, EPIRB emission, no position");
}

TEST(DscDescription, AnAcknowledgementOfOneselfIsACancellation) {
    Call call = sample::aboutAlert(CallKind::DistressAck);
    EXPECT_TRUE(
        describe(call, Language::English).starts_with("Distress acknowledgement from 002119990: casualty 2"));
    call.from = sample::yacht();
    EXPECT_TRUE(
        describe(call, Language::English).starts_with("Distress cancellation from 211123456: sinking"));
}

TEST(DscDescription, ARefusalGivesItsReason) {
    Call call = sample::routine();
    EXPECT_EQ(describe(call, Language::English), "Routine call from 211123456 to 218765430: channel 72");
    call.reply = Reply::Unable;
    call.reason = UnableReason::Busy;
    EXPECT_EQ(describe(call, Language::German), "Ablehnung von 211123456 an 218765430: besetzt, Kanal 72");
}

} // namespace
} // namespace kanal16::dsc
