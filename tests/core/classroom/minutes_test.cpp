#include "core/classroom/host.h"
#include "core/classroom/results.h"
#include "core/classroom/stored.h"
#include "core/classroom/stored_class.h"
#include "tests/core/classroom/room_fixture.h"
#include "tests/support/changed_content.h"

namespace kanal16::classroom {
namespace {

/// Its grader is stricter, and the task that the class was handed has gone.
const Library& laterShelf() {
    static const Library library(test::without(test::stricterContent(), "scenarios/first-radio-check.yaml"));
    return library;
}

std::string allThatIsShown(const ClassView& view) {
    std::string shown = codec::toText(view.venue()) + resultsAsCsv(view);
    for (SeatId seat = 0; seat < view.seatCount(); ++seat)
        shown += codec::toText(view.statusOf(seat)) + codec::toText(view.marksOf(seat));
    for (const Traffic& sent : view.traffic())
        shown += codec::toText(sent);
    return shown;
}

/// A hosted class whose log is kept in a string. Anna has made a call with a slip, and Ben has done a task.
class Minuted : public testing::Test, protected Carrier {
protected:
    Minuted() {
        goOn(shelf());
        host->command(move::Join{"Anna", "anna's"});
        host->command(move::Join{"Ben", "ben's", Language::German});
        host->command(move::Lock{true});
        callTheCoast(0);
        host->command(move::HandTask{1, "first-radio-check", 5});
        say(1, "radio check over");
        host->command(move::Finish{1});
        host->command(move::Idle{});
    }

    void goOn(const Library& library) {
        host.reset();
        Resumed resumed = resume(library, readClassLog(text));
        keep(resumed.notes);
        room = std::move(resumed.room);
        host.emplace(*room, "proof", static_cast<Carrier&>(*this));
        wall = {};
    }
    void pass(Millis length) {
        for (const Millis end = wall + length; wall < end;)
            host->advanceTo(wall += 100ms);
    }
    void say(SeatId seat, const std::string& words) {
        host->command(move::ScriptLine{seat, "say " + words});
        pass(30s);
    }
    void callTheCoast(SeatId seat) {
        const Identity own = room->statusOf(seat).ship;
        say(seat, room->venue().stations.at(0).identity.name + " this is " + own.name + " " +
                      own.callSign.value().text());
    }
    std::string reviewed(const Library& library, Millis time = 24h) const {
        Review review(library, readClassLog(text));
        review.seek(std::min(time, review.length()));
        return allThatIsShown(review.view());
    }

    void send(LinkId, const std::string&) override {}
    void sendSound(LinkId, std::string_view) override {}
    void close(LinkId) override {}
    void keep(const TimedMove& move) override { text += diskIsFull ? "" : toLine(move) + "\n"; }
    bool keep(const std::vector<Note>& notes) override {
        text += diskIsFull ? "" : toLines(notes) + "\n";
        return !diskIsFull;
    }
    void mark(SeatId, const std::string&, const std::string&) override {}
    void overhear(NodeId, Channel, std::string_view) override {}

    std::string text = toLine(usualSetup()) + "\n";
    bool diskIsFull = false;
    Millis wall{};
    std::unique_ptr<Classroom> room;
    std::optional<Host> host;
};

TEST_F(Minuted, AStoredClassShowsWhatTheDeskDidWhateverBecomesOfTheContent) {
    const std::string earlier = allThatIsShown(*room);
    const Millis then = room->now();
    pass(1s);
    host->command(move::MoveShip{room->seats()[0].onEther().node(), room->statusOf(1).spot});
    callTheCoast(1);
    host->command(move::Idle{});
    EXPECT_EQ(reviewed(laterShelf()), allThatIsShown(*room));
    EXPECT_EQ(reviewed(laterShelf(), then), earlier);
    EXPECT_THAT(earlier, HasSubstr(shelf().version));
    EXPECT_FALSE(room->venue().markedAgain);

    text.replace(text.find("\"itu\""), 5, "\"gone\"");
    text.replace(text.find("soft-key"), 8, "gone");
    EXPECT_EQ(reviewed(laterShelf()), allThatIsShown(*room));
}

TEST_F(Minuted, UnderTheSameRulesItGoesOnWithItsSetsAndTasksWhereverACrashCutIt) {
    const std::size_t begun = text.size();
    host->command(move::HandTask{1, "distress-fire", 5});
    say(1, "MAYDAY over");
    const std::string whole = text;
    for (std::size_t length = begun; length < whole.size(); length += (whole.size() - begun) / 25) {
        const Resumed resumed = resume(shelf(), readClassLog(whole.substr(0, length)));
        EXPECT_TRUE(std::ranges::none_of(resumed.notes,
                                         [](const Note& note) { return note.kind == Note::Kind::Reopened; }));
    }
    host->command(move::Idle{});
    const std::string before = allThatIsShown(*room);
    goOn(shelf());
    EXPECT_EQ(allThatIsShown(*room), before);
    EXPECT_TRUE(room->seats()[1].hasTask());
}

TEST_F(Minuted, UnderOtherRulesItKeepsItsSeatsAndMarksAndGoesOnBesideThem) {
    const std::string results = resultsAsCsv(*room);
    const std::size_t transmissions = room->traffic().size();
    goOn(laterShelf());
    EXPECT_EQ(resultsAsCsv(*room), results);
    EXPECT_THAT(room->traffic(), SizeIs(transmissions));
    EXPECT_EQ(room->seats()[1].token, "ben's");
    EXPECT_TRUE(room->isLocked());

    host->command(move::Join{"Cleo", "cleo's"});
    EXPECT_NE(room->statusOf(2).ship.name, room->statusOf(0).ship.name);
    callTheCoast(0);
    host->command(move::HandTask{1, "distress-fire", 5});
    host->command(move::Idle{});
    const auto records = room->marksOf(0).records();
    ASSERT_THAT(records, SizeIs(2));
    EXPECT_LT(records[0].result.score, records[1].result.score);
    EXPECT_EQ(reviewed(shelf()), allThatIsShown(*room));

    const std::string before = allThatIsShown(*room);
    goOn(laterShelf());
    EXPECT_EQ(allThatIsShown(*room), before);
}

TEST_F(Minuted, WhatWasMarkedWhileTheDiskWasFullIsKeptOnceThereIsRoom) {
    diskIsFull = true;
    callTheCoast(1);
    diskIsFull = false;
    pass(6s);
    host->command(move::Idle{});
    EXPECT_EQ(reviewed(shelf()), allThatIsShown(*room));
    const std::string results = resultsAsCsv(*room);
    goOn(shelf());
    EXPECT_EQ(resultsAsCsv(*room), results);
}

TEST_F(Minuted, NoDamagedLineKeepsItFromOpeningOrGoingOn) {
    host->dismissAll();
    const std::string whole = text;
    for (std::size_t at = whole.find("\"note\""); at != std::string::npos;
         at = whole.find("\"note\"", at + 1)) {
        text = std::string(whole).replace(at, 1, "#");
        EXPECT_THAT(reviewed(shelf()), HasSubstr("1,\"Anna\""));
        EXPECT_EQ(resume(shelf(), readClassLog(text)).room->seatCount(), 2);
    }
}

TEST_F(Minuted, AReleasedClassOpensWholeSaysHowItWasMarkedAndHasMinutesOnceResumed) {
    text = test::releasedSample("class-log.jsonl");
    const ClassLog log = readClassLog(text);
    std::string written = toLine(log.setup) + "\n";
    for (const TimedMove& move : log.moves)
        written += toLine(move) + "\n";
    EXPECT_EQ(written, text);

    for (const Library* library : {&shelf(), &laterShelf()}) {
        Review review(*library, log);
        review.seek(review.length());
        const ClassView& view = review.view();
        EXPECT_TRUE(view.venue().markedAgain);
        ASSERT_EQ(view.seatCount(), 3);
        EXPECT_THAT(test::releasedSample("class.csv"), HasSubstr("\"Anna\",\"" + view.statusOf(0).ship.name));
        EXPECT_THAT(view.marksOf(0).ether.result.calls.at(0).text, HasSubstr("sinking"));
        EXPECT_FALSE(view.marksOf(1).hasTransmitted);
        EXPECT_THAT(view.marksOf(1).finished.at(0).result.calls, Not(IsEmpty()));
        EXPECT_THAT(view.marksOf(2).finished.at(0).title, HasSubstr("DE-SRC"));
    }
    goOn(shelf());
    host->command(move::Idle{});
    const std::string shown = allThatIsShown(*room);
    EXPECT_TRUE(room->venue().markedAgain);
    EXPECT_EQ(reviewed(laterShelf()), shown);
    goOn(shelf());
    EXPECT_EQ(allThatIsShown(*room), shown);
}

TEST(ReleasedProtocol, EachMessageIsReadAndWrittenWithAllThatItHad) {
    const auto expectKept = [](std::string_view released, const std::string& written) {
        // New members may join the released ones, but none of those may change or go.
        codec::Document merged(written, {});
        merged.apply(codec::Document(released, {}));
        EXPECT_EQ(merged.text(), written);
    };
    const std::string requests = test::releasedSample("requests.jsonl");
    const std::string notices = test::releasedSample("notices.jsonl");
    for (const std::string_view line : split(requests, '\n'))
        expectKept(line, toText(readRequest(line)));
    for (const std::string_view line : split(notices, '\n')) {
        if (line.find("\"heard\"") == std::string_view::npos)
            expectKept(line, toText(readNotice(line)));
        else
            EXPECT_THAT(toText(readNotice(line)), HasSubstr("\"heard\""));
    }
}

} // namespace
} // namespace kanal16::classroom
