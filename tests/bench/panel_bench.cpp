#include "core/radio/radio.h"
#include "tests/support/files.h"
#include "ui/panel/radio_panel.h"

#include <QApplication>
#include <QLabel>
#include <QTimer>
#include <benchmark/benchmark.h>

#include <ctime>

namespace kanal16::ui {
namespace {

const std::vector<radio::Model>& models() {
    static const auto all = radio::loadModels(test::shippedContent());
    return all;
}

/// The model that the benchmark's argument names, filling a 1080p screen.
struct ShownSet {
    explicit ShownSet(benchmark::State& state)
        : set(models()[state.range(0)], ChannelPlans::load(test::shippedContent()),
              {.own = {.name = "Petrel", .mmsi = Mmsi::parse("211604380")},
               .gpsPosition = LatLon{54.175, 7.8867}}) {
        state.SetLabel(set.model().id);
        panel.setModel(set.model());
        panel.showSnapshot(set.snapshot());
        panel.resize(1920, 1080);
        panel.show();
        QApplication::processEvents();
    }

    radio::Radio set;
    RadioPanel panel;
};

void repaintEverything(benchmark::State& state) {
    ShownSet shown(state);
    while (state.KeepRunning())
        shown.panel.repaint();
}

/// The floor for a full repaint: a widget that only copies one ready picture.
void repaintAPlainPicture(benchmark::State& state) {
    QPixmap picture(1920, 1080);
    picture.fill(Qt::darkBlue);
    QLabel label;
    label.setAttribute(Qt::WA_OpaquePaintEvent);
    label.setPixmap(picture);
    label.resize(picture.size());
    label.show();
    QApplication::processEvents();
    while (state.KeepRunning())
        label.repaint();
}

/// A click of the knob draws both the knob and the display anew.
void turnTheChannelKnob(benchmark::State& state) {
    ShownSet shown(state);
    while (state.KeepRunning()) {
        shown.set.apply(radio::Turn{radio::Knob::Channel, 1});
        shown.panel.showSnapshot(shown.set.snapshot());
        QApplication::processEvents();
    }
}

/// Draws everything from its vectors.
void resizeThePanel(benchmark::State& state) {
    ShownSet shown(state);
    while (state.KeepRunning()) {
        shown.panel.resize(shown.panel.width() ^ 1, 1080);
        shown.panel.repaint();
    }
}

/// Ten ticks a second with nothing happening, as in the practice window.
void idle(benchmark::State& state) {
    constexpr Millis tick{100};
    constexpr std::chrono::seconds length{5};
    ShownSet shown(state);
    QTimer clock;
    QObject::connect(&clock, &QTimer::timeout, [&] {
        shown.set.advanceTo(shown.set.now() + tick);
        shown.panel.showSnapshot(shown.set.snapshot());
    });
    clock.start(tick);
    const std::clock_t start = std::clock();
    while (state.KeepRunning()) {
        QEventLoop loop;
        QTimer::singleShot(length, &loop, &QEventLoop::quit);
        loop.exec();
    }
    state.counters["percent_of_a_core"] = 100.0 * (std::clock() - start) / CLOCKS_PER_SEC / length.count();
}

void takeASnapshot(benchmark::State& state) {
    const ShownSet shown(state);
    while (state.KeepRunning())
        benchmark::DoNotOptimize(shown.set.snapshot());
}

BENCHMARK(repaintEverything)->DenseRange(0, 3)->Unit(benchmark::kMillisecond);
BENCHMARK(repaintAPlainPicture)->Unit(benchmark::kMillisecond);
BENCHMARK(turnTheChannelKnob)->DenseRange(0, 3)->Unit(benchmark::kMillisecond);
BENCHMARK(resizeThePanel)->Arg(0)->Unit(benchmark::kMillisecond);
BENCHMARK(idle)->Arg(0)->Iterations(1)->Unit(benchmark::kMillisecond);
BENCHMARK(takeASnapshot)->Arg(0)->Unit(benchmark::kMicrosecond);

} // namespace
} // namespace kanal16::ui

int main(int argc, char** argv) {
    qputenv("QT_QPA_PLATFORM", "offscreen");
    benchmark::Initialize(&argc, argv);
    const QApplication application(argc, argv);
    benchmark::RunSpecifiedBenchmarks();
}
