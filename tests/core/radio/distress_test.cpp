#include "core/radio/recipes.h"
#include "tests/core/radio/test_set.h"

namespace kanal16::radio::test {

using testing::ElementsAre;

TEST_P(EveryModel, TheAlertGoesOutExactlyAtTheEndOfTheHold) {
    TestSet set(GetParam());
    set.run("tune 72; press hi-lo; open cover");
    set.apply(KeyDown{Key::Distress});
    set.wait(set.model().distressHold - 1ms);
    EXPECT_THAT(set.take<SendCall>(), IsEmpty());
    EXPECT_THAT(set.display(), HasSubstr("DISTRESS in 1"));

    set.wait(1ms);
    const dsc::Call alert = set.takeOnlyCall();
    EXPECT_EQ(alert.kind, CallKind::DistressAlert);
    EXPECT_EQ(alert.nature, Nature::Undesignated);
    EXPECT_LT(milesBetween(*alert.position, ownPosition), 0.001);
    EXPECT_EQ(alert.time, TimeOfDay::from(8, 45));
    EXPECT_EQ(set.channel(), channel16);
    EXPECT_EQ(set.watts(), set.model().highWatts);
}

TEST_P(EveryModel, EveryNatureCanBeSent) {
    for (int nature = 0; fitsDscAlert(static_cast<Nature>(nature)); ++nature) {
        TestSet set(GetParam());
        set.run(recipe::sendAlert(set, static_cast<Nature>(nature)));
        EXPECT_EQ(set.takeOnlyCall().nature, static_cast<Nature>(nature));
    }
}

TEST_P(EveryModel, TuningAndTalkingLeaveTheAlertRunning) {
    TestSet set(GetParam());
    set.run(recipe::sendAlert(set, Nature::Fire));
    set.run("press menu; tune 72; hold ptt 5");
    EXPECT_EQ(set.channel(), Channel(72));
    EXPECT_THAT(set.take<KeyedUp>(), SizeIs(1));
    EXPECT_TRUE(set.alertRepeating());
}

TEST_P(EveryModel, StoppingTheAlertCancelsItOnlyOnANewSet) {
    TestSet set(GetParam());
    set.run(recipe::sendAlert(set, Nature::Fire));
    set.take<SendCall>();
    set.run(recipe::stopAlert(set));
    set.wait(10min);
    EXPECT_TRUE(set.isOn());
    if (set.model().selfCancel)
        EXPECT_TRUE(set.takeOnlyCall().isSelfCancel());
    else
        EXPECT_THAT(set.take<SendCall>(), IsEmpty());
}

TEST(Distress, TheCountdownBeepsThreeTimesShortAndOnceLong) {
    TestSet set;
    set.run("open cover; hold distress 6");
    EXPECT_THAT(set.take<Beep>(), ElementsAre(Beep::Countdown, Beep::Countdown, Beep::Countdown, Beep::Sent));
    EXPECT_THAT(set.take<SendCall>(), SizeIs(1));
}

TEST(Distress, ShortHoldsDoNotAddUp) {
    TestSet set;
    set.run("open cover; hold distress 2; hold distress 2.999");
    EXPECT_THAT(set.take<SendCall>(), IsEmpty());
    const auto released = set.take<HoldReleasedEarly>();
    ASSERT_THAT(released, SizeIs(2));
    EXPECT_EQ(released[1].held, 2999ms);
}

TEST(Distress, TheCoverGuardsTheKeyAndFallsShutAfterUse) {
    TestSet set;
    set.run("hold distress 4");
    EXPECT_THAT(set.take<DistressCovered>(), SizeIs(1));
    EXPECT_THAT(set.take<SendCall>(), IsEmpty());

    set.run("open cover");
    set.wait(1min);
    EXPECT_TRUE(set.snapshot().coverOpen);
    set.run("press distress");
    set.wait(3s);
    EXPECT_TRUE(set.snapshot().coverOpen);
    set.run("hold distress 3");
    set.wait(3s);
    EXPECT_FALSE(set.snapshot().coverOpen);
}

TEST(Distress, TheKeyOutranksSpeech) {
    TestSet set;
    set.apply(KeyDown{Key::PushToTalk});
    set.run("open cover; hold distress 3");
    EXPECT_THAT(set.take<Unkeyed>(), SizeIs(1));
    EXPECT_EQ(set.takeOnlyCall().kind, CallKind::DistressAlert);
}

TEST(Distress, NothingGoesOutWhenOffOrWithoutAnMmsi) {
    TestSet off;
    off.run("press power; open cover; hold distress 4");
    EXPECT_THAT(off.takeRefusals(), ElementsAre(Refusal::Off));

    radio::Setup setup = petrel();
    setup.own.mmsi.reset();
    TestSet nameless("soft-key", setup);
    nameless.run("open cover; hold distress 4");
    EXPECT_THAT(nameless.takeRefusals(), ElementsAre(Refusal::NoMmsi));
    EXPECT_THAT(nameless.take<SendCall>(), IsEmpty());
}

TEST(Distress, RepeatsComeEveryThreeAndAHalfToFourAndAHalfMinutesWithTheNewPosition) {
    TestSet set;
    set.run("open cover; hold distress 3");
    set.take<SendCall>();
    for (int repeat = 1; repeat <= 20; ++repeat) {
        const LatLon drifted{54 + repeat / 100.0, 8};
        set.setGps(drifted);
        const Millis previous = set.now();
        std::vector<SendCall> sent;
        while (sent.empty() && set.now() < previous + 5min) {
            set.wait(100ms);
            sent = set.take<SendCall>();
        }
        ASSERT_THAT(sent, SizeIs(1));
        EXPECT_TRUE(sent[0].automatic);
        EXPECT_EQ(sent[0].call.position, drifted);
        EXPECT_GE(set.now() - previous, 210s);
        EXPECT_LE(set.now() - previous, 270s);
    }
}

TEST(Distress, RepeatsCanBePausedResumedAndBroughtForward) {
    TestSet set;
    set.run("open cover; hold distress 3; choose pause");
    set.take<SendCall>();
    set.wait(10min);
    EXPECT_THAT(set.take<SendCall>(), IsEmpty());
    EXPECT_THAT(set.display(), HasSubstr("Repeats paused"));

    set.run("choose resume");
    set.wait(270s);
    EXPECT_THAT(set.take<SendCall>(), SizeIs(1));
    set.run("choose resend");
    EXPECT_FALSE(set.take<SendCall>().at(0).automatic);
}

TEST(Distress, OnlyItsOwnAcknowledgementEndsTheRepeats) {
    TestSet set;
    set.run("open cover; hold distress 3; press clear; press clear; tune 72");
    set.receive(acknowledgementFor(shipMmsi));
    EXPECT_TRUE(set.alertRepeating());
    EXPECT_THAT(set.display(), HasSubstr("DISTRESS SENT"));

    set.receive(acknowledgementFor(ownMmsi));
    EXPECT_FALSE(set.alertRepeating());
    EXPECT_EQ(set.alarm(), Alarm::DistressAck);
    EXPECT_EQ(set.channel(), channel16);
    EXPECT_THAT(set.display(), HasSubstr("From Bremen Rescue\nMMSI 002111240"));
}

TEST(Distress, TheWordsOfTheVoiceCancelStayWhileTheyAreSpoken) {
    TestSet set;
    set.run("open cover; hold distress 3; choose cancel; choose no");
    EXPECT_TRUE(set.alertRepeating());
    set.run("choose cancel; choose yes; hold ptt 10");
    EXPECT_THAT(set.display(), HasSubstr("PETREL (3 times)\nDK4417 MMSI 211604380"));
    EXPECT_THAT(set.display(), HasSubstr("ALERT OF 0845 UTC"));
}

TEST(Distress, SwitchingOffCancelsOnANewSet) {
    TestSet set;
    set.run("open cover; hold distress 3");
    set.take<SendCall>();
    set.run("press power");
    EXPECT_TRUE(set.takeOnlyCall().isSelfCancel());
}

TEST(Distress, ClearStopsTheRepeatsOfAnOlderSet) {
    TestSet set("knob-menu");
    set.run("open cover; hold distress 5; press clear");
    set.wait(10min);
    EXPECT_THAT(set.take<SendCall>(), SizeIs(1));
}

TEST(Distress, AnOlderSetKeepsTheNatureForTenMinutes) {
    TestSet set("controller");
    set.run("press menu; choose distress setting; choose fire; press 16");
    set.wait(10min - 100ms);
    TestSet late = set;
    late.wait(100ms);
    set.run("open cover; hold distress 5");
    late.run("open cover; hold distress 5");
    EXPECT_EQ(set.takeOnlyCall().nature, Nature::Fire);
    EXPECT_EQ(late.takeOnlyCall().nature, Nature::Undesignated);
}

TEST(Distress, ANewSetDropsTheNatureWithItsScreen) {
    TestSet set;
    set.run("press menu; choose dsc calls; choose distress; choose fire; choose exit; open cover; hold "
            "distress 3");
    EXPECT_EQ(set.takeOnlyCall().nature, Nature::Undesignated);
}

TEST(Distress, APositionCanBeEnteredOnTheWayToTheAlert) {
    TestSet set("soft-key", petrelWithoutGps());
    set.run("press menu; choose dsc calls; choose distress; choose man-overboard; choose pos");
    set.run("type 54300N 008150E 0830; press enter; open cover; hold distress 3");
    const dsc::Call alert = set.takeOnlyCall();
    EXPECT_EQ(alert.nature, Nature::ManOverboard);
    EXPECT_EQ(toText(*alert.position), "54°30.0'N 008°15.0'E");
    EXPECT_EQ(alert.time, TimeOfDay::from(8, 30));
}

TEST(Distress, OtherCallsWaitButPositionRequestsAreAnswered) {
    TestSet set;
    set.run("open cover; hold distress 3; press menu; choose dsc calls; choose all ships");
    EXPECT_THAT(set.takeRefusals(), ElementsAre(Refusal::OwnAlert));
    set.take<SendCall>();
    set.receive(
        {.kind = CallKind::PositionRequest, .from = coastMmsi, .to = ownMmsi, .priority = Priority::Safety});
    EXPECT_TRUE(set.takeOnlyCall().position);
}

} // namespace kanal16::radio::test
