#include "app/classroom/client.h"
#include "tests/bench/process_memory.h"
#include "tests/support/scratch_home.h"

#include <QCoreApplication>
#include <QEventLoop>
#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>
#include <benchmark/benchmark.h>

#include <algorithm>
#include <deque>

namespace kanal16::classroom {
namespace {

using namespace std::chrono_literals;
using Clock = std::chrono::steady_clock;

constexpr std::array channels{6, 8, 9, 11, 12, 13, 69, 71, 72, 77};

void runUntil(const std::function<bool()>& done) {
    while (!done())
        QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
}

struct Tally {
    std::vector<double> milliseconds;
    std::int64_t due = 0; ///< key presses, sound frames and texts, times those who should get them
    std::int64_t arrived = 0;
    std::int64_t reordered = 0;
    std::int64_t dropouts = 0;
};

/// The seats of one channel. They take turns: four seconds of sound, its words, and a second's pause.
class Net : public QObject {
public:
    Net(int channel, Tally& tally) : channel_(channel), tally_(tally) {
        beat_.setTimerType(Qt::PreciseTimer);
        beat_.callOnTimeout(this, &Net::talk);
    }

    void seat(const Client::Ticket& ticket) {
        Member& member = members_.emplace_back();
        member.line = std::make_unique<Client>(ticket);
        connect(member.line.get(), &Client::told, this,
                [this, &member](const Notice& notice) { take(member, notice); });
        connect(member.line.get(), &Client::interrupted, this, [this] { ++tally_.dropouts; });
        connect(member.line.get(), &Client::ended, this,
                [](const QString& why) { qFatal("%s", qUtf8Printable(why)); });
        connect(member.line.get(), &Client::heard, this, [this, &member](const QByteArray& frame) {
            const int number = frame.trimmed().toInt();
            ++tally_.arrived;
            tally_.reordered += std::exchange(member.lastFrame, number) >= number ? 1 : 0;
        });
        runUntil([&] { return member.tuned; });
    }

    void start() { beat_.start(40ms); }
    void finishTurn() { stopping_ = true; }
    bool isQuiet() const { return !beat_.isActive(); }

private:
    struct Member {
        std::unique_ptr<Client> line;
        Identity ship;
        bool tuned = false;
        int serial = 0;
        int lastFrame = 0;
    };

    void take(Member& member, const Notice& notice) {
        if (std::holds_alternative<notice::Welcome>(notice)) {
            member.line->send(request::ScriptLine{"tune " + std::to_string(channel_)});
        } else if (std::holds_alternative<StepEnded>(notice)) {
            member.tuned = true;
        } else if (const auto* card = std::get_if<Card>(&notice)) {
            member.ship = card->ship;
        } else if (const auto* caption = std::get_if<notice::Caption>(&notice)) {
            if (std::exchange(member.serial, caption->serial) == caption->serial || caption->serial == 0)
                return;
            ++tally_.arrived;
            tally_.milliseconds.push_back(
                std::chrono::duration<double, std::milli>(Clock::now() - keyedAt_).count());
        } else if (const auto* happened = std::get_if<notice::Happened>(&notice)) {
            const auto* voice = std::get_if<event::Voice>(&happened->event.what);
            tally_.arrived += voice && !voice->own && voice->text == words_ ? 1 : 0;
        }
    }

    void talk() {
        constexpr int beatsOfSound = 100, beatsOfTurn = 125, frameBytes = 100;
        const std::size_t turn = beats_ / beatsOfTurn;
        const std::size_t beat = beats_++ % beatsOfTurn;
        const Member& speaker = members_[turn % members_.size()];
        if (beat == 0 && stopping_)
            return beat_.stop();
        if (beat == 0) {
            keyedAt_ = Clock::now();
            speaker.line->send(request::Work{radio::KeyDown{radio::Key::PushToTalk}});
        } else if (beat < beatsOfSound) {
            speaker.line->sendSound(
                QByteArray::number(static_cast<qulonglong>(beats_)).leftJustified(frameBytes, ' '));
        } else if (beat == beatsOfSound) {
            words_ = members_[(turn + 1) % members_.size()].ship.name + " this is " + speaker.ship.name +
                     " we arrive in one hour over";
            speaker.line->send(request::Spoke{words_});
            speaker.line->send(request::Work{radio::KeyUp{radio::Key::PushToTalk}});
        }
        tally_.due += beat <= beatsOfSound ? std::ssize(members_) - 1 : 0;
    }

    int channel_;
    Tally& tally_;
    std::deque<Member> members_;
    QTimer beat_;
    std::size_t beats_ = 0;
    Clock::time_point keyedAt_;
    std::string words_;
    bool stopping_ = false;
};

/// The real host in a process of its own, and all its seats in this one, over TLS on loopback.
void liveClass(benchmark::State& state) {
    const test::ScratchHome home;
    QProcess host;
    host.start(QStringLiteral(KANAL16_PROGRAM),
               {"class", "host", "--listen", "127.0.0.1:0", "--rules", "itu", "--seed", "1", "--json"});
    if (!host.waitForReadyRead())
        return state.SkipWithError("the host did not start");
    const QJsonObject door = QJsonDocument::fromJson(host.readLine()).object();
    Tally tally;
    std::deque<Net> nets;
    for (const int channel : channels)
        nets.emplace_back(channel, tally);
    for (std::int64_t seat = 0; seat < state.range(0); ++seat)
        nets[static_cast<std::size_t>(seat) % nets.size()].seat({door[u"address"].toString().toStdString(),
                                                                 door[u"code"].toString().toStdString(),
                                                                 "Seat " + std::to_string(seat)});

    for ([[maybe_unused]] const auto once : state) {
        for (std::size_t index = 0; index < nets.size(); ++index) {
            QTimer::singleShot(1s + index * 437ms, &nets[index], &Net::start);
            QTimer::singleShot(std::chrono::seconds(state.range(1) + 5), &nets[index], &Net::finishTurn);
        }
        runUntil([&] { return !nets.back().isQuiet(); });
        runUntil([&] { return std::ranges::all_of(nets, &Net::isQuiet); });
    }
    if (tally.milliseconds.empty())
        return state.SkipWithError("no key press arrived");
    std::ranges::sort(tally.milliseconds);
    state.counters["median_ms"] = tally.milliseconds[tally.milliseconds.size() / 2];
    state.counters["p99_ms"] = tally.milliseconds[tally.milliseconds.size() * 99 / 100];
    state.counters["due"] = static_cast<double>(tally.due);
    state.counters["lost"] = static_cast<double>(tally.due - tally.arrived);
    state.counters["reordered"] = static_cast<double>(tally.reordered);
    state.counters["dropouts"] = static_cast<double>(tally.dropouts);
    state.counters["host_MB"] = test::megabytesOf(host.processId(), "VmHWM");
    nets.clear();
    host.kill();
    host.waitForFinished();
}
BENCHMARK(liveClass)
    ->ArgNames({"seats", "seconds"})
    ->Args({60, 300})
    ->Args({300, 60})
    ->Iterations(1)
    ->Unit(benchmark::kSecond);

} // namespace
} // namespace kanal16::classroom

int main(int argc, char** argv) {
    benchmark::Initialize(&argc, argv);
    const QCoreApplication application(argc, argv);
    benchmark::RunSpecifiedBenchmarks();
}
