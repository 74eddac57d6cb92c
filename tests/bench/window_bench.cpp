#include "app/window/trainer.h"
#include "core/coach/demonstration.h"
#include "tests/bench/process_memory.h"
#include "tests/support/files.h"
#include "tests/support/scratch_home.h"
#include "ui/theme/theme.h"

#include <QApplication>
#include <QEventLoop>
#include <QPushButton>
#include <benchmark/benchmark.h>

#include <ctime>

namespace kanal16 {
namespace {

void runFor(std::chrono::seconds length) {
    QEventLoop loop;
    QTimer::singleShot(length, &loop, &QEventLoop::quit);
    loop.exec();
}

/// The whole window with its clock running, and nobody touching it.
void idleWindow(benchmark::State& state) {
    constexpr std::chrono::seconds length{20};
    const test::ScratchHome home;
    const Content content(test::shippedContent());
    audio::Speaker speaker;
    Trainer trainer(content, {}, {"free", "itu", "", 1}, speaker);
    MainWindow& window = trainer.window();
    window.resize(1920, 1080);
    window.show();
    runFor(std::chrono::seconds(2));
    const std::clock_t before = std::clock();
    for ([[maybe_unused]] const auto once : state)
        runFor(length);
    state.counters["percent_of_a_core"] =
        100.0 * static_cast<double>(std::clock() - before) / CLOCKS_PER_SEC / length.count();
}
BENCHMARK(idleWindow)->Iterations(1)->Unit(benchmark::kMillisecond);

/// Each scenario in turn, played on the real window to its debrief, until an hour has passed on their clocks.
void practiseAnHour(Trainer& trainer, const Library& library, std::size_t& task) {
    const auto draw = [] {
        QApplication::processEvents();
        QApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
    };
    ui::Session& session = trainer.session();
    for (Millis spent{}; spent < std::chrono::hours(1); ++task) {
        const Scenario& scenario = library.scenarios[task % library.scenarios.size()];
        const Assignment assignment{scenario.id, library.bookFor(scenario, "itu").id, "",
                                    static_cast<Seed>(task)};
        session.replay(demonstrationOf(library, assignment));
        bool ended = false;
        const auto watch = QObject::connect(&session, &ui::Session::replayEnded, [&] { ended = true; });
        do {
            session.advance(std::chrono::seconds(2));
            draw();
        } while (!ended);
        QObject::disconnect(watch);
        spent += session.exercise().now();
        session.start(Journal(session.exercise().journal()));
        if (auto* finish = trainer.window().findChild<QPushButton*>(QStringLiteral("finish")))
            finish->click();
        draw();
    }
}

void hoursOfPractice(benchmark::State& state) {
    const test::ScratchHome home;
    const Content content(test::shippedContent());
    audio::Speaker speaker;
    Trainer trainer(content, {.sound = false}, {"free", "itu", "", 1}, speaker);
    MainWindow& window = trainer.window();
    window.show();
    std::size_t task = 0;
    int hour = 0;
    for ([[maybe_unused]] const auto once : state) {
        practiseAnHour(trainer, content.library, task);
        state.counters["MB_after_hour_" + std::to_string(++hour)] =
            test::megabytesOf(QCoreApplication::applicationPid(), "VmRSS");
    }
    state.counters["tasks"] = static_cast<double>(task);
}
BENCHMARK(hoursOfPractice)->Iterations(5)->Unit(benchmark::kSecond);

} // namespace
} // namespace kanal16

int main(int argc, char** argv) {
    if (qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM"))
        qputenv("QT_QPA_PLATFORM", "offscreen");
    benchmark::Initialize(&argc, argv);
    QApplication application(argc, argv);
    kanal16::ui::applyTheme(application);
    benchmark::RunSpecifiedBenchmarks();
}
