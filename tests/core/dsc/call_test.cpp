#include "core/dsc/call.h"

#include "core/content/input_error.h"
#include "core/dsc/symbols.h"
#include "tests/core/dsc/any_call.h"
#include "tests/core/dsc/sample_calls.h"

#include <gmock/gmock.h>
#include <rapidcheck.h>

namespace kanal16::dsc {
namespace {

/// What stands between the doubled format and the check symbol.
std::string fieldsOf(const Call& call) {
    const Symbols symbols = encode(call).symbols;
    return toText(std::span(symbols).subspan(1, symbols.size() - 2));
}

std::optional<Call> decodeText(std::string_view symbols) {
    return decode({parseCallSymbols(symbols), {}});
}

TEST(DscCall, AnAlertCarriesWholeMinutesAndItsExpansionTheRest) {
    const Message message = encode(sample::alert());
    EXPECT_EQ(toText(message.symbols), "112 112 21 11 23 45 60 105 5 41 0 7 52 12 30 100 127 23");
    EXPECT_EQ(toText(message.expansion), "100 50 0 25 0 127 48");
}

TEST(DscCall, AnAlertWithoutAPositionHasNoExpansion) {
    const Call call{.kind = CallKind::DistressAlert, .from = sample::yacht(), .nature = Nature::Medical};
    EXPECT_EQ(fieldsOf(call), "112 21 11 23 45 60 107 99 99 99 99 99 88 88 100 127");
    EXPECT_TRUE(encode(call).expansion.empty());
}

TEST(DscCall, APositionJustShortOfADegreeCarriesOver) {
    Call call = sample::alert();
    call.position = LatLon{-33.99999999, -70.99999999};
    EXPECT_THAT(fieldsOf(call), testing::HasSubstr("105 33 40 0 71 0 12 30"));
    EXPECT_EQ(decode(encode(call))->position, (LatLon{-34, -71}));
}

TEST(DscCall, DistressTrafficNamesTheCasualty) {
    const std::string sender = "112 0 21 19 99 0 ";
    const std::string distress = " 21 11 23 45 60 105 5 41 0 7 52 12 30 100 ";
    EXPECT_EQ(fieldsOf(sample::aboutAlert(CallKind::DistressAck)),
              "116 " + sender + "110" + distress + "127");

    Call relay = sample::aboutAlert(CallKind::DistressRelay);
    EXPECT_EQ(fieldsOf(relay), "116 " + sender + "112" + distress + "127");
    relay.area = Area{55, -3, 2, 12};
    EXPECT_EQ(fieldsOf(relay), "102 15 50 3 2 12 " + sender + "112" + distress + "127");
    relay.area.reset();
    relay.to = sample::trawler();
    EXPECT_EQ(fieldsOf(relay), "120 21 87 65 43 0 " + sender + "112" + distress + "117");
    relay.reply = Reply::Able;
    EXPECT_EQ(fieldsOf(relay), "120 21 87 65 43 0 " + sender + "112" + distress + "122");
}

TEST(DscCall, CallsToOneStationAskForAReplyOrAreOne) {
    const std::string routine = "120 21 87 65 43 0 100 21 11 23 45 60 ";
    Call call = sample::routine();
    EXPECT_EQ(fieldsOf(call), routine + "100 126 90 0 72 126 126 126 117");
    call.reply = Reply::Unable;
    call.reason = UnableReason::Busy;
    call.channel = Channel(1019);
    EXPECT_EQ(fieldsOf(call), routine + "104 102 90 10 19 126 126 126 122");

    const std::string safety = "120 21 87 65 43 0 108 21 11 23 45 60 ";
    call = {.kind = CallKind::Test, .from = sample::yacht(), .to = sample::trawler()};
    EXPECT_EQ(fieldsOf(call), safety + "118 126 126 126 126 126 126 126 117");
    call.kind = CallKind::PositionRequest;
    EXPECT_EQ(fieldsOf(call), safety + "121 126 126 126 126 126 126 126 117");
    call.reply = Reply::Able;
    call.position = sample::alert().position;
    call.time = sample::alert().time;
    EXPECT_EQ(fieldsOf(call), safety + "121 126 5 41 0 7 52 126 12 30 122");
}

TEST(DscCall, CallsToManyAskForNoReply) {
    Call call{.kind = CallKind::AllShips, .from = sample::yacht(), .channel = channel16};
    EXPECT_EQ(fieldsOf(call), "116 108 21 11 23 45 60 100 126 90 0 16 126 126 126 127");
    call.kind = CallKind::Group;
    EXPECT_THROW(encode(call), std::invalid_argument);
    call.to = Mmsi::parse("021155555");
    EXPECT_EQ(fieldsOf(call), "114 2 11 55 55 50 100 21 11 23 45 60 100 126 90 0 16 126 126 126 127");
}

TEST(DscCall, EveryCallComesBackFromItsSymbols) {
    EXPECT_TRUE(rc::check([] {
        const Call call = sample::anyCall();
        RC_ASSERT(decode(encode(call)) == call);
    }));
}

TEST(DscCall, AnyOneChangedSymbolSpoilsACall) {
    EXPECT_TRUE(rc::check([] {
        Message message = encode(sample::anyCall());
        message.symbols[*rc::gen::inRange<std::size_t>(0, message.symbols.size())] ^=
            *rc::gen::inRange(1, 256);
        RC_ASSERT(!decode(message));
    }));
}

TEST(DscCall, ADamagedExpansionCostsOnlyTheFraction) {
    Message message = encode(sample::alert());
    message.expansion[1] = 51;
    EXPECT_NEAR(decode(message)->position->lat, 54 + 10.0 / 60, 1e-9);
}

TEST(DscCall, AnAlertWithNonsenseInItStillRaisesTheAlarm) {
    const Call unknown{
        .kind = CallKind::DistressAlert, .from = sample::yacht(), .priority = Priority::Distress};
    EXPECT_EQ(decodeText("112 112 21 11 23 45 60 111 5 47 0 7 52 25 61 100 127"), unknown);
}

TEST(DscCall, WhatClassDDoesNotKnowIsNoCall) {
    EXPECT_FALSE(decode({}));
    EXPECT_FALSE(decodeText("112 112 21 11 23 45 60 105 5 41 127")) << "too short";
    EXPECT_FALSE(decodeText("116 116 100 21 11 23 45 60 100 126 90 0 16 126 126 126 127"))
        << "routine to all";
    EXPECT_FALSE(decodeText("120 120 21 87 65 43 0 100 21 11 23 45 60 106 126 90 0 72 126 126 126 117"))
        << "data";
}

TEST(DscCall, AirTimeCountsAllFiveCopiesOfAnAlert) {
    EXPECT_EQ(airTime(encode(sample::alert())), Millis(2400));
    EXPECT_EQ(airTime(encode(sample::routine())), Millis(534));
}

TEST(DscArea, ReachesSouthAndEastOfItsCornerEvenAcrossTheDateLine) {
    EXPECT_TRUE((Area{55, 7, 2, 2}).contains({54.2, 7.9}));
    EXPECT_FALSE((Area{55, 7, 2, 2}).contains({55.1, 7.9}));
    EXPECT_FALSE((Area{55, 7, 2, 2}).contains({54.2, 6.9}));
    EXPECT_TRUE((Area{-10, 178, 5, 5}).contains({-12, -179}));
}

TEST(DscSymbolText, TheCheckSymbolMayBeLeftOut) {
    const Symbols whole = encode(sample::alert()).symbols;
    EXPECT_EQ(parseCallSymbols(toText(whole)), whole);
    EXPECT_EQ(parseCallSymbols("[112, 112, 21, 11, 23, 45, 60, 105, 5, 41, 00, 07, 52, 12, 30, 100, 127]\n"),
              whole);
}

TEST(DscSymbolText, WhatIsWrongIsNamed) {
    const std::pair<const char*, const char*> cases[] = {
        {" ", "no symbols"},
        {"112 112 128", "symbol 3 is \"128\""},
        {"112 112 -1", "symbol 3 is \"-1\""},
        {"112 mayday", "symbol 2 is \"mayday\""},
        {"112 21 11 23 45 60 105 100 127", "format symbol twice"},
        {"112 112 21 11 23 45 60", "no end symbol"},
        {"112 112 127", "9 to 48 symbols, not 4"},
        {"112 112 21 11 23 45 60 127 1 2", "symbol 8 (127) ends the call"},
        {"112 112 21 11 23 45 60 105 5 41 0 7 52 12 30 100 127 24", "is 24, but this call needs 23"},
    };
    for (const auto& wrong : cases) {
        EXPECT_THAT([&] { parseCallSymbols(wrong.first); },
                    testing::ThrowsMessage<InputError>(testing::HasSubstr(wrong.second)));
    }
}

} // namespace
} // namespace kanal16::dsc
