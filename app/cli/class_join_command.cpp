#include "app/classroom/client.h"
#include "app/cli/class_commands.h"
#include "app/cli/event_output.h"
#include "app/storage/text_file.h"
#include "core/exercise/script.h"
#include "core/study/learner.h"

#include <fmt/format.h>

#include <utility>

namespace kanal16::cli {
namespace {

using namespace std::chrono_literals;

struct JoinOptions {
    classroom::Client::Ticket ticket;
    std::string scriptFile;
};

/// The worst of the verdicts and of the scores, with all findings.
Result overall(const std::vector<classroom::Record>& records) {
    Result whole{Verdict::Pass, 100};
    for (const auto& [title, result] : records) {
        if (result.verdict != Verdict::Pass && whole.verdict != Verdict::Fail)
            whole.verdict = result.verdict;
        whole.score = std::min(whole.score, result.score);
        whole.handling.insert(whole.handling.end(), result.handling.begin(), result.handling.end());
        whole.calls.insert(whole.calls.end(), result.calls.begin(), result.calls.end());
    }
    return whole;
}

/// Hands the host one step at a time, and prints what comes back.
class ScriptedSeat : public QObject {
public:
    ScriptedSeat(const Commands& commands, const classroom::Client::Ticket& ticket, Script script,
                 EventLoop& loop)
        : commands_(commands), script_(std::move(script)), loop_(loop), client_(ticket),
          printer_(commands.language(), commands.json, commands.out) {
        // Apart by this much, the steps stay within the host's rate.
        pause_.setSingleShot(true);
        pause_.setInterval(15ms);
        pause_.callOnTimeout(this, &ScriptedSeat::sendNext);
        giveUp_.setSingleShot(true);
        giveUp_.callOnTimeout(this, [this] { fail(InputError("The host has been gone for a minute.")); });
        connect(&client_, &classroom::Client::told, this, [this](const classroom::Notice& notice) {
            if (!outcome_)
                std::visit([this](const auto& told) { take(told); }, notice);
            if (!commands_.out.flush() && !outcome_) {
                outcome_.emplace(Verdict::Fail);
                loop_.quit();
            }
        });
        connect(&client_, &classroom::Client::interrupted, this, [this] {
            commands_.errors << "kanal16: The line to the host is down. Trying again.\n";
            giveUp_.start(1min);
        });
        connect(&client_, &classroom::Client::ended, this,
                [this](const QString& message) { fail(InputError(forTerminal(message.toStdString()))); });
    }

    /// Throws InputError.
    Verdict verdict() const {
        if (const auto* error = std::get_if<InputError>(&*outcome_))
            throw *error;
        return std::get<Verdict>(*outcome_);
    }

private:
    void sendNext() {
        if (next_ < script_.lines.size())
            client_.send(classroom::request::ScriptLine{toText(script_.lines[next_].step)});
        else
            client_.send(classroom::request::Results{});
    }

    void fail(const InputError& error) {
        if (!outcome_)
            outcome_.emplace(error);
        loop_.quit();
    }

    /// A step that a break has cut off is done again.
    void take(const classroom::notice::Welcome& welcome) {
        seat_ = welcome.seat;
        giveUp_.stop();
        pause_.start();
    }

    void take(const classroom::Card& card) {
        if (std::exchange(story_, card.story) == card.story)
            return;
        const Identity& ship = card.ship;
        const std::string callSign = ship.callSign ? ship.callSign->text() : "";
        const std::string mmsi = ship.mmsi ? ship.mmsi->digits() : "";
        if (commands_.json)
            printLine(
                eventAt(now_, "seat",
                        {{"seat", seat_},
                         {"own",
                          {{"type", ship.type}, {"name", ship.name}, {"callSign", callSign}, {"mmsi", mmsi}}},
                         {"position", {{"lat", card.spot.lat}, {"lon", card.spot.lon}}},
                         {"rules", card.rules},
                         {"title", card.title},
                         {"story", card.story}}),
                commands_.out);
        else
            commands_.out << forTerminal(fmt::format("{}\n{}\n{} {}, {}, MMSI {}. {}\n\n", card.title,
                                                     card.story, ship.type, ship.name, callSign, mmsi,
                                                     card.position));
    }

    void take(const classroom::notice::Display& display) {
        now_ = display.time;
        const radio::Snapshot& set = display.snapshot;
        if (auto shown = std::tuple(set.channel, set.watts, set.lines); std::exchange(shown_, shown) != shown)
            printer_.print(Event{now_, event::RadioShows{set.channel, set.watts, set.lines}});
    }

    void take(const classroom::notice::Happened& happened) {
        // A display goes ahead of the events that led to it, and the times must not run backwards.
        now_ = std::max(now_, happened.event.time);
        printer_.print(Event{now_, happened.event.what});
    }

    void take(const classroom::StepEnded& ended) {
        if (next_ == script_.lines.size())
            return;
        if (ended.trouble)
            return fail(InputError(script_.fileName, script_.lines[next_].number, *ended.trouble));
        ++next_;
        pause_.start();
    }

    void take(const classroom::notice::Results& results) {
        const Result result = overall(results.records);
        printer_.print(result, results.time, std::nullopt);
        outcome_.emplace(result.verdict);
        loop_.quit();
    }

    void take(const auto&) {}

    const Commands& commands_;
    Script script_;
    EventLoop& loop_;
    classroom::Client client_;
    EventPrinter printer_;
    QTimer pause_;
    QTimer giveUp_;
    std::size_t next_ = 0;
    classroom::SeatId seat_ = 0;
    Millis now_{};
    std::string story_;
    std::optional<std::tuple<Channel, int, std::vector<std::string>>> shown_;
    std::optional<std::variant<Verdict, InputError>> outcome_;
};

ExitStatus joinClass(const Commands& commands, JoinOptions options) {
    options.ticket.name = study::checkedName(options.ticket.name);
    options.ticket.language = commands.language();
    Script script =
        parseScript(readTextFile(options.scriptFile, {maxContentFileBytes, "1 MB"}), options.scriptFile);
    // The traffic of a class is the instructor's, so a script from `solve` runs without that step.
    std::erase_if(script.lines, [](const ScriptLine& line) {
        return std::holds_alternative<input::BackgroundTraffic>(line.step);
    });
    for (const ScriptLine& line : script.lines) {
        if (const auto* say = std::get_if<Say>(&line.step);
            say && characterCount(say->words) > classroom::limit::wordCharacters)
            throw InputError(script.fileName, line.number,
                             "in a class, the limit of a transmission is 2,000 characters");
    }
    EventLoop loop;
    const ScriptedSeat seat(commands, options.ticket, std::move(script), loop);
    loop.run();
    return seat.verdict() == Verdict::Pass ? ExitStatus::Done : ExitStatus::Failed;
}

} // namespace

void addJoinCommand(Commands& commands, CLI::App& group) {
    auto& options = commands.options<JoinOptions>();
    CLI::App& join = commands.add(group, "join", "Take a seat, and run a script on the class's clock",
                                  [&] { return joinClass(commands, options); });
    join.add_option("address", options.ticket.address, "Of the host")->required()->type_name("HOST[:PORT]");
    join.add_option("--code", options.ticket.code, "As on the projector")->required()->type_name("CODE");
    join.add_option("--name", options.ticket.name, "The learner's")->required()->type_name("NAME");
    join.add_option("--script", options.scriptFile, "One step a line; - for the standard input")
        ->required()
        ->type_name("FILE");
}

} // namespace kanal16::cli
