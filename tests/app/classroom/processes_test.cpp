#include "app/classroom/class_folder.h"
#include "core/classroom/card.h"
#include "tests/support/class_calls.h"
#include "tests/support/files.h"
#include "tests/support/scratch_home.h"

#include <QProcess>
#include <QTest>
#include <gmock/gmock.h>
#include <nlohmann/json.hpp>

#include <csignal>

namespace kanal16::classroom {
namespace {

using Line = nlohmann::json;
namespace calls = test::calls;

/// The real program, and the JSON lines that it prints.
class Program {
public:
    explicit Program(const QStringList& arguments) {
        process_.setProcessChannelMode(QProcess::ForwardedErrorChannel);
        process_.start(QStringLiteral(KANAL16_PROGRAM),
                       arguments + QStringList{"--json", "--language", "en"});
    }
    Program(const Program&) = delete;
    Program& operator=(const Program&) = delete;
    ~Program() {
        process_.kill();
        process_.waitForFinished();
    }

    /// The next line that has this text in it. Throws when none comes.
    Line await(const std::string& text) {
        std::string line;
        const bool came = QTest::qWaitFor(
            [&] {
                while (line.find(text) == std::string::npos && process_.canReadLine())
                    line = readLine();
                return line.find(text) != std::string::npos;
            },
            60'000);
        if (!came)
            throw std::runtime_error("no line had " + text + " in:\n" + passed_);
        return Line::parse(line);
    }
    QProcess& process() { return process_; }

private:
    std::string readLine() {
        std::string line = process_.readLine().toStdString();
        passed_ += line;
        return line;
    }

    QProcess process_;
    std::string passed_;
};

class Processes : public testing::Test {
protected:
    void startHost() {
        host = std::make_unique<Program>(QStringList{"class", "host", "--listen", "127.0.0.1:0", "--rules",
                                                     "itu", "--seed", "1", "--speed", "10", "--csv",
                                                     QString::fromStdString(home.path("results.csv"))});
        door = host->await("address");
    }
    /// Takes the place of that learner's last program, and keeps watch after the script.
    Program& seat(const std::string& name, const std::string& script = {}) {
        learners[name].reset();
        const auto text = [](const std::string& value) { return QString::fromStdString(value); };
        learners[name] = std::make_unique<Program>(
            QStringList{"class", "join", text(door["address"]), "--code", text(door["code"]), "--name",
                        text(name), "--script", text(home.write(name, script + "\nwait 3600\n"))});
        const Line card = learners[name]->await(R"("event":"seat")");
        const Line& own = card["own"];
        ships[name] = {own["name"], own["type"], CallSign::parse(own["callSign"].get<std::string>()),
                       Mmsi::parse(own["mmsi"].get<std::string>())};
        spots[name] = {card["position"]["lat"], card["position"]["lon"]};
        return *learners[name];
    }

    /// The step that waits until the stations leave room for a long call. The class's log tells how long that
    /// is, since the same moves always lead to the same traffic.
    static std::string waitForQuiet(const Library& library) {
        const ClassLog log = readStoredClass(storedClasses().at(0).path);
        Classroom room(library, log.setup);
        for (const auto& [time, move] : log.moves) {
            room.advanceTo(time);
            room.apply(move);
        }
        const auto isQuiet = [&] {
            return room.world().ether().live().empty() &&
                   room.world().nextDue().value_or(Millis::max()) > room.now() + std::chrono::seconds(90);
        };
        int seconds = 1;
        for (; seconds < 300 && !isQuiet(); ++seconds)
            room.advanceTo(room.now() + std::chrono::seconds(1));
        return fmt::format("wait {}\n", seconds);
    }

    test::ScratchHome home;
    std::unique_ptr<Program> host;
    Line door;
    std::map<std::string, std::unique_ptr<Program>> learners;
    std::map<std::string, Identity> ships;
    std::map<std::string, LatLon> spots;
};

TEST_F(Processes, ThreeLearnersGoThroughAlertAcknowledgementRelayAndTheEndOfDistress) {
    startHost();
    for (const char* name : {"Anna", "Ben", "Cleo"})
        seat(name);
    const Identity casualty = ships["Anna"];
    const Library library(test::shippedContent());
    Classroom clock(library, {"", "itu", "soft-key", 1});
    clock.apply(move::Join{"Anna"});
    const auto timeOf = [&](const Line& event) {
        clock.advanceTo(Millis(std::lround(event["t"].get<double>() * 1000)));
        return cardOf(clock, 0).clock;
    };
    const auto expectOthersToHear = [&](const std::string& speaker, const std::string& words) {
        Line heard;
        for (const auto& [name, learner] : learners)
            heard = name == speaker ? heard : learner->await(words);
        return heard;
    };
    const auto say = [&](const std::string& name, const std::string& words, const char* procedure) {
        const Line grade =
            seat(name, waitForQuiet(library) + "press clear\npress clear\npress clear\nsay " + words)
                .await(R"("event":"grade")");
        EXPECT_EQ(grade["procedure"], procedure);
        EXPECT_EQ(grade["verdict"], "pass") << grade;
        return expectOthersToHear(name, words);
    };

    seat("Anna", "open cover\nhold distress 4");
    expectOthersToHear("Anna", "Distress alert from " + casualty.mmsi->digits());
    expectOthersToHear("", "Distress acknowledgement from");
    const std::string heardAt = timeOf(say("Anna", calls::mayday(casualty, spots["Anna"]), "distress"));
    expectOthersToHear("", "RECEIVED MAYDAY");
    say("Ben", calls::acknowledgement(ships["Ben"], casualty), "distress-ack");
    const Line relayed =
        say("Cleo", calls::relay(ships["Cleo"], casualty, spots["Anna"], heardAt), "relay-received");
    say("Anna", calls::end(casualty, casualty, timeOf(relayed)), "distress-end");

    host->process().terminate();
    ASSERT_TRUE(host->process().waitForFinished());
    const std::string results = test::readFile(home.path("results.csv"));
    for (const auto& [name, ship] : ships)
        EXPECT_THAT(results, testing::ContainsRegex(name + ".{1,3}" + ship.name));
}

TEST_F(Processes, AKilledHostResumesWithItsCodeItsSeatsAndTheirResults) {
    startHost();
    Program& anna = seat("Anna", "tune 72\nsay hello this is nobody over");
    anna.await(R"("event":"grade")");
    const Line before = door;
    host.reset();
    startHost();
    EXPECT_EQ(door["resumed"], true);
    EXPECT_EQ(door["code"], before["code"]);
    EXPECT_EQ(host->await("joined")["ship"], ships["Anna"].name);

    learners.clear();
    Program again({"class", "join", QString::fromStdString(door["address"]), "--code",
                   QString::fromStdString(door["code"]), "--name", "anna", "--script",
                   QString::fromStdString(home.write("short", "wait 1\n"))});
    EXPECT_EQ(again.await(R"("event":"radio")")["channel"], 72);
    EXPECT_FALSE(again.await(R"("event":"result")")["findings"].empty());
}

#ifdef SIGSTOP
TEST_F(Processes, AStalledSeatHoldsNoOneUp) {
    startHost();
    kill(static_cast<pid_t>(seat("Stalled").process().processId()), SIGSTOP);
    Program& ben = seat("Ben");
    seat("Anna", "say first call over\nwait 2\nsay second call over");
    EXPECT_EQ(ben.await("first call")["from"], ships["Anna"].name);
    EXPECT_EQ(ben.await("second call")["from"], ships["Anna"].name);
}
#endif

} // namespace
} // namespace kanal16::classroom
