#include "core/classroom/host.h"
#include "tests/core/classroom/room_fixture.h"

namespace kanal16::classroom {
namespace {

/// A host whose lines are lists of what was sent on them.
class Hosted : public testing::Test, public Carrier {
protected:
    LinkId knock(const std::string& name, const std::string& proof = "right",
                 const std::string& computer = "one") {
        const LinkId link = ++lastLink;
        host.open(link, computer);
        ask(link, request::Hello{protocolVersion, name, proof, std::string(16, 't') + computer + name});
        return link;
    }
    void ask(LinkId link, const Request& request) { host.receive(link, toText(request)); }
    void pass(Millis length) {
        for (const Millis end = wall + length; wall < end;)
            host.advanceTo(wall += 100ms);
    }

    template <typename Kind>
    std::optional<Kind> last(LinkId link) {
        for (auto notice = told[link].rbegin(); notice != told[link].rend(); ++notice) {
            if (const auto* wanted = std::get_if<Kind>(&*notice))
                return *wanted;
        }
        return std::nullopt;
    }
    std::optional<Reason> refusalOn(LinkId link) {
        const auto refusal = last<notice::Refusal>(link);
        EXPECT_EQ(refusal.has_value(), closedLinks.contains(link));
        EXPECT_TRUE(!refusal || refusal->message.ends_with('.'));
        return refusal ? std::optional(refusal->reason) : std::nullopt;
    }
    void expectToGoOn(LinkId link) {
        const Channel before = last<notice::Display>(link)->snapshot.channel;
        ask(link, request::Work{radio::Turn{radio::Knob::Channel, 1}});
        EXPECT_NE(last<notice::Display>(link)->snapshot.channel, before);
    }

    void send(LinkId link, const std::string& text) override { told[link].push_back(readNotice(text)); }
    void sendSound(LinkId link, std::string_view frame) override { sounds[link] += frame; }
    void close(LinkId link) override { closedLinks.insert(link); }
    void keep(const TimedMove&) override {}
    bool keep(const std::vector<Note>&) override { return true; }
    void mark(SeatId seat, const std::string&, const std::string&) override { marking.push_back(seat); }
    void overhear(NodeId, Channel, std::string_view) override {}

    std::map<LinkId, std::vector<Notice>> told;
    std::map<LinkId, std::string> sounds;
    std::set<LinkId> closedLinks;
    std::vector<SeatId> marking;
    LinkId lastLink = 0;
    Millis wall{};
    Classroom room{shelf(), usualSetup()};
    Host host{room, "right", *this};
};

TEST_F(Hosted, WrongCodesAreRefusedAndThenEvenTheRightOneHasToWait) {
    const LinkId anna = knock("Anna");
    for (int tries = 0; tries < 5; ++tries)
        EXPECT_EQ(refusalOn(knock("Eve", "wrong", "two")), Reason::Code);
    EXPECT_EQ(refusalOn(knock("Eve", "right", "two")), Reason::TooManyTries);
    EXPECT_EQ(refusalOn(knock("Ben", "right", "three")), std::nullopt);
    pass(11s);
    EXPECT_EQ(refusalOn(knock("Eve", "right", "two")), std::nullopt);
    expectToGoOn(anna);
}

TEST_F(Hosted, GuessesFromManyAddressesAreLimitedTogetherButKeepNoSeatFromComingBack) {
    host.closed(knock("Anna"));
    int guesses = 0;
    while (refusalOn(knock("Eve", "wrong", std::to_string(guesses))) == Reason::Code)
        ASSERT_LE(++guesses, 200);
    EXPECT_EQ(refusalOn(knock("Anna")), std::nullopt);
}

TEST_F(Hosted, EachKindOfBadMessageIsRefusedByNameWhileTheClassGoesOn) {
    const LinkId anna = knock("Anna");
    const std::vector<std::pair<std::string, Reason>> cases{
        {"", Reason::Malformed},
        {"[1]", Reason::Malformed},
        {"{\"type\":\"step\",\"line\":\"\xff\"}", Reason::Malformed},
        {R"({"type":"step","line":7})", Reason::Malformed},
        {R"({"type":"freeze","on":true})", Reason::Malformed},
        {std::string(5000, '['), Reason::Malformed},
        {toText(Request(request::Hello{protocolVersion, "Anna"})), Reason::Malformed},
        {toText(Request(request::Spoke{"over", {{2, 9}}})), Reason::Malformed},
        {R"({"type":"hello","protocol":2,"new":[]})", Reason::Version},
        {std::string(limit::messageBytes + 1, ' '), Reason::TooLarge},
        {toText(Request(request::Spoke{std::string(limit::wordCharacters + 1, 'a')})), Reason::TooLarge},
        {toText(Request(request::Work{radio::Turn{radio::Knob::Channel, 101}})), Reason::TooLarge}};
    for (const auto& [text, reason] : cases) {
        const LinkId eve = knock("Eve");
        host.receive(eve, text);
        EXPECT_EQ(refusalOn(eve), reason) << text.substr(0, 60);
    }
    expectToGoOn(anna);
}

TEST_F(Hosted, AFloodIsCutOffAndSoIsALineThatSaysNothing) {
    const LinkId anna = knock("Anna");
    const LinkId eve = knock("Eve");
    for (int presses = 0; presses < 400; ++presses)
        ask(eve, request::Work{radio::MoveCover{presses % 2 == 0}});
    EXPECT_EQ(refusalOn(eve), Reason::Flood);
    host.open(++lastLink, "two");
    pass(11s);
    EXPECT_EQ(refusalOn(lastLink), Reason::Silent);
    expectToGoOn(anna);
}

TEST_F(Hosted, NothingIsToldOrTakenBeforeTheCode) {
    const LinkId anna = knock("Anna");
    host.open(++lastLink, "two");
    ask(anna, request::ScriptLine{"say all stations this is Anna over"});
    pass(8s);
    EXPECT_THAT(told[lastLink], IsEmpty());
    ask(lastLink, request::Results{});
    EXPECT_EQ(refusalOn(lastLink), Reason::Malformed);
}

TEST_F(Hosted, ASeatCannotActAsAnotherOrReadItsResults) {
    const LinkId anna = knock("Anna");
    const LinkId eve = knock("Eve", "right", "two");
    EXPECT_EQ(refusalOn(knock("ANNA", "right", "two")), Reason::NameTaken);
    host.receive(eve, R"({"type":"step","seat":0,"line":"tune 72"})");
    ask(anna, request::ScriptLine{"say MAYDAY MAYDAY MAYDAY this is nobody over"});
    pass(10s);
    EXPECT_EQ(last<notice::Display>(anna)->snapshot.channel, channel16);
    host.receive(eve, R"({"type":"results","seat":0})");
    EXPECT_THAT(last<notice::Results>(eve)->records.front().result.calls, IsEmpty());
    for (const Notice& notice : told[eve]) {
        const auto* happened = std::get_if<notice::Happened>(&notice);
        EXPECT_FALSE(happened && std::holds_alternative<GradedCall>(happened->event.what));
    }
}

TEST_F(Hosted, ASeatThatDropsOutLetsGoOfItsKeyAndReturnsToItsShipAndResults) {
    const LinkId first = knock("Anna");
    const LinkId ben = knock("Ben");
    ask(first, request::ScriptLine{"say MAYDAY MAYDAY MAYDAY this is nobody over"});
    host.command(move::Automate{1, false});
    pass(10s);
    ask(first, request::Work{radio::KeyDown{radio::Key::PushToTalk}});
    EXPECT_THAT(last<notice::Display>(ben)->snapshot.status, Contains("BUSY"));
    host.closed(first);
    pass(1s);
    EXPECT_THAT(last<notice::Display>(ben)->snapshot.status, Not(Contains("BUSY")));

    host.command(move::Lock{true});
    EXPECT_EQ(refusalOn(knock("Cleo")), Reason::Locked);
    const LinkId second = knock("Anna");
    EXPECT_EQ(last<Card>(second)->ship, last<Card>(first)->ship);
    ask(second, request::Results{});
    EXPECT_THAT(last<notice::Results>(second)->records.front().result.calls, SizeIs(1));
}

TEST_F(Hosted, ARemovedSeatStaysOutAndAReleasedOneGoesToAnotherComputer) {
    const LinkId anna = knock("Anna");
    knock("Ben");
    host.command(move::Remove{0});
    EXPECT_EQ(refusalOn(anna), Reason::Removed);
    EXPECT_EQ(refusalOn(knock("Anna")), Reason::Removed);
    host.command(move::Tie{1, ""});
    EXPECT_EQ(last<notice::Welcome>(knock("Ben", "right", "two"))->seat, 1U);
}

TEST_F(Hosted, SoundGoesOnlyToThoseOnTheChannelAndOnlyWhileTheKeyIsDown) {
    const LinkId anna = knock("Anna");
    const LinkId ben = knock("Ben");
    const LinkId cleo = knock("Cleo");
    ask(cleo, request::Work{radio::Turn{radio::Knob::Channel, 1}});
    host.receiveSound(anna, "early ");
    ask(anna, request::Work{radio::KeyDown{radio::Key::PushToTalk}});
    host.receiveSound(anna, "keyed ");
    ask(anna, request::Work{radio::KeyUp{radio::Key::PushToTalk}});
    host.receiveSound(anna, "late");
    EXPECT_EQ(sounds, (std::map<LinkId, std::string>{{ben, "keyed "}}));
}

TEST_F(Hosted, OnlyAPaperThatWasHandedOutIsMarkedAndOnce) {
    const LinkId anna = knock("Anna");
    ask(anna, request::Paper{"{}"});
    EXPECT_THAT(marking, IsEmpty());
    host.command(move::HandPaper{0, "uk-src-ABCDEF"});
    pass(100ms);
    EXPECT_EQ(last<Card>(anna)->paper, "uk-src-ABCDEF");
    ask(anna, request::Paper{"{}"});
    ask(anna, request::Paper{"{}"});
    EXPECT_THAT(marking, SizeIs(1));
}

} // namespace
} // namespace kanal16::classroom
