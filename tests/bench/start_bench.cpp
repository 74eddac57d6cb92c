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
    std::vector<double> milliseconds;
    std::vector<double> megabytes;

    bool measure(const QString& program, const QStringList& arguments = {}) {
        QProcess process;
        QElapsedTimer clock;
        clock.start();
        process.start(program, arguments);
        const bool drawn = process.waitForReadyRead();
        milliseconds.push_back(static_cast<double>(clock.nsecsElapsed()) / 1e6);
        // Memory that is taken just after the first frame counts too.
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

/// From the start of the process to its first frame, by turns with an empty window.
void firstFrame(benchmark::State& state, bool returning, const QStringList& arguments) {
    const test::ScratchHome home;
    if (returning) {
        QProcess earlier;
        earlier.start(QStringLiteral(KANAL16_PROGRAM),
                      {"play", "distress-fire", "--learner", "Anna", "--script",
                       QString::fromStdString(home.write("script", ""))});
        earlier.waitForFinished();
    }
    Starts empty;
    Starts trainer;
    for ([[maybe_unused]] const auto round : state) {
        if (!empty.measure(QStringLiteral(KANAL16_EMPTY_WINDOW)) ||
            !trainer.measure(QStringLiteral(KANAL16_PROGRAM), arguments))
            return state.SkipWithError("no frame was drawn");
    }
    state.counters["empty_ms"] = medianOf(empty.milliseconds);
    state.counters["trainer_ms"] = medianOf(trainer.milliseconds);
    state.counters["ratio"] = medianOf(trainer.milliseconds) / medianOf(empty.milliseconds);
    state.counters["more_MB"] = medianOf(trainer.megabytes) - medianOf(empty.megabytes);
}
BENCHMARK_CAPTURE(firstFrame, welcome, false, {})->Iterations(9)->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(firstFrame, course, true, {})->Iterations(9)->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(firstFrame, radio, true, QStringList{"--scenario=distress-fire"})
    ->Iterations(9)
    ->Unit(benchmark::kMillisecond);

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
