#include "app/window/main_window.h"
#include "tests/support/files.h"
#include "tests/support/scratch_home.h"
#include "ui/theme/theme.h"

#include <QApplication>
#include <QEventLoop>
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
    MainWindow window(content, {}, {"free", "itu", "", 1}, speaker);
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
