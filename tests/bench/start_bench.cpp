#include "app/storage/content_folders.h"
#include "app/storage/exam_file.h"
#include "core/exam/sitting.h"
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

    bool measure(const QString& program) {
        QProcess process;
        QElapsedTimer clock;
        clock.start();
        process.start(program, {});
        const bool usable = process.waitForReadyRead();
        milliseconds.push_back(static_cast<double>(clock.nsecsElapsed()) / 1e6);
        // Memory that is taken just after the page is drawn counts too.
        process.waitForFinished(300);
        megabytes.push_back(test::megabytesOf(process.processId(), "VmRSS"));
        process.kill();
        process.waitForFinished();
        return usable;
    }
};

double medianOf(std::vector<double> values) {
    std::ranges::sort(values);
    return values[values.size() / 2];
}

void leaveAt(const test::ScratchHome& home, const std::string& page) {
    home.write("settings.ini", "[window]\npage=" + page + '\n');
    QProcess earlier;
    earlier.start(QStringLiteral(KANAL16_PROGRAM), {"play", "distress-fire", "--learner", "Anna", "--script",
                                                    QString::fromStdString(home.write("script", ""))});
    earlier.waitForFinished();
    if (page != "exam")
        return;
    const ContentFiles files = shippedContent();
    const Library library(files);
    const exam::Catalogue catalogue(files, library);
    ExamFile("Anna").save(exam::toText(exam::Sitting(exam::Paper(catalogue, {"de-src", "", "", 1}))));
}

/// From the start of the process until the page can be used, by turns with an empty window. These are all
/// the pages that a start opens at.
void untilUsable(benchmark::State& state, const std::string& pageLeft) {
    const test::ScratchHome home;
    if (!pageLeft.empty())
        leaveAt(home, pageLeft);
    Starts empty;
    Starts trainer;
    for ([[maybe_unused]] const auto round : state) {
        if (!empty.measure(QStringLiteral(KANAL16_EMPTY_WINDOW)) ||
            !trainer.measure(QStringLiteral(KANAL16_PROGRAM)))
            return state.SkipWithError("no page was drawn");
    }
    state.counters["empty_ms"] = medianOf(empty.milliseconds);
    state.counters["page_ms"] = medianOf(trainer.milliseconds);
    state.counters["ratio"] = medianOf(trainer.milliseconds) / medianOf(empty.milliseconds);
    state.counters["ratio_of_best"] =
        std::ranges::min(trainer.milliseconds) / std::ranges::min(empty.milliseconds);
    state.counters["more_MB"] = medianOf(trainer.megabytes) - medianOf(empty.megabytes);
}
BENCHMARK_CAPTURE(untilUsable, welcome, "")->Iterations(15)->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(untilUsable, course, "course")->Iterations(15)->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(untilUsable, radio, "practice")->Iterations(15)->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(untilUsable, exam, "exam")->Iterations(15)->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(untilUsable, lobby, "class")->Iterations(15)->Unit(benchmark::kMillisecond);

} // namespace
} // namespace kanal16

int main(int argc, char** argv) {
    if (qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM") && qEnvironmentVariableIsEmpty("DISPLAY"))
        qputenv("QT_QPA_PLATFORM", "offscreen");
    qputenv("QT_PLUGIN_PATH", KANAL16_PROBES);
    qputenv("QT_QPA_GENERIC_PLUGINS", "page-probe");
    benchmark::Initialize(&argc, argv);
    const QCoreApplication application(argc, argv);
    benchmark::RunSpecifiedBenchmarks();
}
