#include "core/radio/recipes.h"
#include "tests/core/radio/test_set.h"

namespace kanal16::radio::test {
namespace {

std::optional<Alarm> alarmRaisedBy(const dsc::Call& call) {
    TestSet set;
    set.receive(call);
    return set.alarm();
}

dsc::Call relayToAllShips() {
    dsc::Call relay = acknowledgementFor(shipMmsi);
    relay.kind = CallKind::DistressRelay;
    return relay;
}

} // namespace

TEST(Reception, EachCallHasItsAlarm) {
    dsc::Call urgencyAnswer = individualCall(shipMmsi, channel16, Priority::Urgency);
    urgencyAnswer.reply = Reply::Able;
    dsc::Call relayAnswer = relayToAllShips();
    relayAnswer.reply = Reply::Able;
    EXPECT_EQ(alarmRaisedBy(alertFrom(shipMmsi)), Alarm::Distress);
    EXPECT_EQ(alarmRaisedBy(relayToAllShips()), Alarm::Distress);
    EXPECT_EQ(alarmRaisedBy(acknowledgementFor(shipMmsi)), Alarm::DistressAck);
    EXPECT_EQ(alarmRaisedBy(relayAnswer), Alarm::DistressAck);
    EXPECT_EQ(alarmRaisedBy(allShipsCall(Priority::Urgency, channel16)), Alarm::Urgency);
    EXPECT_EQ(alarmRaisedBy(urgencyAnswer), Alarm::UrgencyAck);
    EXPECT_EQ(alarmRaisedBy(allShipsCall(Priority::Safety, channel16)), Alarm::Routine);
    EXPECT_EQ(alarmRaisedBy({.kind = CallKind::Group, .from = shipMmsi, .to = groupMmsi}), Alarm::Routine);
}

TEST(Reception, CallsForOthersPassUnnoticed) {
    dsc::Call farAway = relayToAllShips();
    farAway.area = dsc::Area{40, 0, 5, 5};
    TestSet set;
    set.receive(farAway);
    set.receive({.kind = CallKind::Individual, .from = coastMmsi, .to = shipMmsi});
    set.receive({.kind = CallKind::Group, .from = shipMmsi, .to = Mmsi::parse("024400001")});
    set.receive({.kind = CallKind::Polling, .from = coastMmsi, .to = ownMmsi});
    set.receive(alertFrom(ownMmsi));
    set.run("press power");
    set.receive(alertFrom(shipMmsi));
    EXPECT_THAT(set.log().calls(), IsEmpty());
}

TEST(Reception, AlarmsTimeOut) {
    TestSet set;
    set.receive(alertFrom(shipMmsi));
    set.wait(2min - 100ms);
    EXPECT_TRUE(set.alarm());
    set.wait(100ms);
    EXPECT_FALSE(set.alarm());

    set.receive(individualCall(shipMmsi, Channel(72)));
    set.wait(5min - 100ms);
    EXPECT_TRUE(set.alarm());
    set.wait(100ms);
    EXPECT_FALSE(set.alarm());
}

TEST(Reception, AKnownCallRaisesOnlyTheBriefAlarmForAnHour) {
    for (const dsc::Call& call : {alertFrom(shipMmsi), relayToAllShips()}) {
        TestSet set;
        set.receive(call);
        set.wait(59min);
        set.receive(call);
        EXPECT_EQ(set.alarm(), Alarm::Routine);
        set.wait(1h);
        set.receive(call);
        EXPECT_EQ(set.alarm(), Alarm::Distress);
    }
}

TEST(Reception, AnAlertAfterAnAcknowledgementIsANewCase) {
    TestSet set;
    set.receive(alertFrom(shipMmsi));
    set.receive(acknowledgementFor(shipMmsi));
    set.receive(alertFrom(shipMmsi));
    EXPECT_EQ(set.alarm(), Alarm::Distress);
}

TEST(Reception, ARoutineCallDoesNotDisplaceAnAlert) {
    TestSet set;
    set.receive(alertFrom(shipMmsi));
    set.receive(individualCall(coastMmsi, Channel(23)));
    EXPECT_EQ(set.alarm(), Alarm::Distress);
    EXPECT_THAT(set.display(), HasSubstr("Sinking, 08:40 UTC\n54°30.0'N 008°15.0'E"));
    EXPECT_EQ(set.log().unreadCount(), 2);
}

TEST(Reception, AnAlertCannotBeAcknowledgedByDsc) {
    TestSet set;
    set.receive(alertFrom(shipMmsi));
    EXPECT_THAT(errorOf(set, "choose ack"), HasSubstr("On offer: Accept, Exit."));
}

TEST_P(EveryModel, AnAlertSwitchesTo16AfterTenSecondsUnlessPaused) {
    TestSet set(GetParam());
    set.run("tune 72");
    set.receive(alertFrom(shipMmsi));
    set.wait(9900ms);
    EXPECT_EQ(set.channel(), Channel(72));
    EXPECT_THAT(set.display(), HasSubstr("Going to CH 16 in 1 s"));

    TestSet paused = set;
    paused.run("choose pause");
    paused.wait(1min);
    EXPECT_EQ(paused.channel(), Channel(72));
    paused.run("choose accept");
    EXPECT_EQ(paused.channel(), channel16);

    set.wait(100ms);
    EXPECT_EQ(set.channel(), channel16);
}

TEST(Reception, SwitchingCanBeTurnedOffExceptForCallsToThisShip) {
    TestSet set;
    set.run("press menu; choose dsc settings; choose ch 16 switch; choose off; tune 72");
    EXPECT_THAT(set.display(), HasSubstr("AUTO SW OFF"));
    set.receive(alertFrom(shipMmsi));
    set.wait(3min);
    EXPECT_EQ(set.channel(), Channel(72));
    set.receive(individualCall(coastMmsi, channel16, Priority::Urgency));
    set.wait(10s);
    EXPECT_EQ(set.channel(), channel16);
}

TEST(Reception, TheChannelNeverChangesInMidSentence) {
    TestSet set;
    set.run("tune 72");
    set.apply(KeyDown{Key::PushToTalk});
    set.receive(alertFrom(shipMmsi));
    set.wait(20s);
    EXPECT_EQ(set.channel(), Channel(72));
    set.apply(KeyUp{Key::PushToTalk});
    set.wait(100ms);
    EXPECT_EQ(set.channel(), channel16);
}

TEST(Reception, ATestIsAnsweredSilentlyAndAPositionRequestByHand) {
    TestSet set;
    dsc::Call call{.kind = CallKind::Test, .from = coastMmsi, .to = ownMmsi, .priority = Priority::Safety};
    set.receive(call);
    EXPECT_TRUE(set.atRest());
    EXPECT_TRUE(set.take<SendCall>().at(0).automatic);

    call.kind = CallKind::PositionRequest;
    set.receive(call);
    EXPECT_THAT(set.take<SendCall>(), IsEmpty());
    set.run("choose ack; choose send");
    EXPECT_LT(milesBetween(*set.takeOnlyCall().position, ownPosition), 0.001);
}

TEST(Reception, IndividualCallsCanBeAnsweredAutomatically) {
    TestSet set;
    set.run("press menu; choose dsc settings; choose individual ack; choose unable; choose exit");
    set.receive(individualCall(shipMmsi, Channel(72)));
    EXPECT_EQ(set.takeOnlyCall().reply, Reply::Unable);
    EXPECT_EQ(set.channel(), channel16);
}

TEST_P(EveryModel, ACallStaysUnreadUntilItIsOpenedInTheLog) {
    TestSet set(GetParam());
    set.receive(allShipsCall(Priority::Safety, Channel(67)));
    set.run("press clear; press clear");
    EXPECT_TRUE(set.snapshot().unreadCalls);
    set.run(recipe::readNewestCall(set));
    EXPECT_FALSE(set.snapshot().unreadCalls);
    EXPECT_THAT(set.display(), HasSubstr("Channel 67\nReceived 08:45 UTC"));
    set.run("choose delete");
    EXPECT_THAT(set.log().calls(), IsEmpty());
}

TEST(Reception, ChatterNeverPushesAnAlertOutOfTheLog) {
    TestSet set("knob-menu");
    set.receive(alertFrom(shipMmsi));
    for (int i = 0; i < 30; ++i)
        set.receive(individualCall(shipMmsi, Channel(72)));
    EXPECT_THAT(set.log().calls(), SizeIs(21));
    EXPECT_EQ(set.log().calls().back().call.kind, CallKind::DistressAlert);
}

} // namespace kanal16::radio::test
