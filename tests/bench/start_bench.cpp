#include "tests/bench/process_memory.h"
#include "tests/support/scratch_home.h"

#include <QCoreApplication>
#include <QElapsedTimer>
#include <QProcess>
#include <benchmark/benchmark.h>

#include <algorithm>

namespace kanal16 {
namespace {

struct Starts {
    std::vector<double> frameMilliseconds;
    std::vector<double> pageMilliseconds;
    std::vector<double> megabytes;

    bool measure(const QString& program, bool hasPage) {
        QProcess process;
        QElapsedTimer clock;
        const auto awaitLine = [&](std::vector<double>& milliseconds) {
            const bool came = process.canReadLine() || process.waitForReadyRead();
            milliseconds.push_back(static_cast<double>(clock.nsecsElapsed()) / 1e6);
            process.readLine();
            return came;
        };
        clock.start();
        process.start(program, {});
        const bool drawn = awaitLine(frameMilliseconds) && (!hasPage || awaitLine(pageMilliseconds));
        // Memory that is taken just after the page is drawn counts too.
        process.waitForFinished(1000);
        megabytes.push_back(test::megabytesOf(process.processId(), "VmRSS"));
        process.kill();
        process.waitForFinished();
        return drawn;
    }
};

double medianOf(std::vector<double> values) {
    std::ranges::sort(values);
    return values[values.size() / 2];
}

/// From the start of the process to its first frame, and on to the page that the learner had left, by turns
/// with an empty window.
void firstFrame(benchmark::State& state, const std::string& pageLeft) {
    const test::ScratchHome home;
    if (!pageLeft.empty()) {
        home.write("settings.ini", "[window]\npage=" + pageLeft + '\n');
        QProcess earlier;
        earlier.start(QStringLiteral(KANAL16_PROGRAM),
                      {"play", "distress-fire", "--learner", "Anna", "--script",
                       QString::fromStdString(home.write("script", ""))});
        earlier.waitForFinished();
    }
    Starts empty;
    Starts trainer;
    for ([[maybe_unused]] const auto round : state) {
        if (!empty.measure(QStringLiteral(KANAL16_EMPTY_WINDOW), false) ||
            !trainer.measure(QStringLiteral(KANAL16_PROGRAM), true))
            return state.SkipWithError("no frame was drawn");
    }
    const double emptyMilliseconds = medianOf(empty.frameMilliseconds);
    state.counters["empty_ms"] = emptyMilliseconds;
    state.counters["frame_ms"] = medianOf(trainer.frameMilliseconds);
    state.counters["frame_ratio"] = medianOf(trainer.frameMilliseconds) / emptyMilliseconds;
    state.counters["page_ms"] = medianOf(trainer.pageMilliseconds);
    state.counters["page_ratio"] = medianOf(trainer.pageMilliseconds) / emptyMilliseconds;
    state.counters["more_MB"] = medianOf(trainer.megabytes) - medianOf(empty.megabytes);
}
BENCHMARK_CAPTURE(firstFrame, welcome, "")->Iterations(15)->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(firstFrame, course, "course")->Iterations(15)->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(firstFrame, radio, "practice")->Iterations(15)->Unit(benchmark::kMillisecond);

} // namespace
} // namespace kanal16

int main(int argc, char** argv) {
    if (qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM") && qEnvironmentVariableIsEmpty("DISPLAY"))
        qputenv("QT_QPA_PLATFORM", "offscreen");
    qputenv("QT_PLUGIN_PATH", KANAL16_PROBES);
    qputenv("QT_QPA_GENERIC_PLUGINS", "frame-probe");
    benchmark::Initialize(&argc, argv);
    const QCoreApplication application(argc, argv);
    benchmark::RunSpecifiedBenchmarks();
}
