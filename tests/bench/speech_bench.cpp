#include "app/evaluation/speakers.h"
#include "app/hearing/load_ears.h"
#include "app/hearing/recordings.h"
#include "app/window/trainer.h"
#include "core/procedure/grader.h"
#include "tests/bench/process_memory.h"
#include "tests/support/files.h"
#include "tests/support/scratch_home.h"

#include <QApplication>
#include <benchmark/benchmark.h>

namespace kanal16 {
namespace {

using Stopwatch = std::chrono::steady_clock;

double secondsSince(Stopwatch::time_point start) {
    return std::chrono::duration<double>(Stopwatch::now() - start).count();
}

/// The sound comes as from a microphone. Work that is still undone at the release counts against the wait.
void fromReleaseToVerdict(benchmark::State& state) {
    const Content content(test::shippedContent());
    const test::ScratchHome home;
    audio::Speaker speaker;
    Trainer trainer(content, {}, {"distress-fire", "itu", "", static_cast<Seed>(state.range(0))}, speaker);
    MainWindow& window = trainer.window();
    window.show();
    const Exercise& exercise = trainer.session().exercise();
    const Foreknowledge known{Language::English, exercise.dueFacts()};
    const auto verdictOn = [&](Transcript heard) {
        return gradeSpoken(heard, content.library.books, exercise.briefing().book, nullptr, known.facts,
                           known.language)
            .verdict;
    };
    evaluation::Speakers speakers(Language::English, {});
    Chance chance(1);
    const std::string mayday = exercise.preview("MAYDAY MAYDAY MAYDAY").model;
    // The second voice is there for its memory. The tempo brings the call to about 35 s.
    speakers.say(mayday, {{.engine = "en_US-ljspeech-medium"}}, chance);
    const audio::Samples call = speakers.say(mayday, {{.engine = "en_US-john-medium", .tempo = 0.8}}, chance);
    const double length = 1.0 * call.size() / hearingRate;
    const auto ears = loadEars();
    hearWhole(*ears, call, known);

    for ([[maybe_unused]] const auto once : state) {
        auto start = Stopwatch::now();
        benchmark::DoNotOptimize(verdictOn(hearWhole(*ears, call, known)));
        const double whole = secondsSince(start);

        const auto listening = ears->listen(known);
        double busyUntil = 0;
        constexpr std::size_t block = hearingRate / 10;
        for (std::size_t first = 0; first < call.size(); first += block) {
            const std::size_t end = std::min(first + block, call.size());
            start = Stopwatch::now();
            listening->add(std::span(call).subspan(first, end - first));
            busyUntil = std::max(busyUntil, 1.0 * end / hearingRate) + secondsSince(start);
        }
        start = Stopwatch::now();
        benchmark::DoNotOptimize(verdictOn(listening->finish()));
        const double wait = busyUntil - length + secondsSince(start);
        state.SetIterationTime(wait);
        state.counters["whole_s"] = whole;
        state.counters["share"] = wait / whole;
    }
    state.counters["call_s"] = length;
    state.counters["peak_MB"] = test::megabytesOf(QCoreApplication::applicationPid(), "VmHWM");
}
BENCHMARK(fromReleaseToVerdict)
    ->DenseRange(1, 3)
    ->UseManualTime()
    ->Iterations(1)
    ->Unit(benchmark::kMillisecond);

/// A station is heard as soon as its first phrase is made.
void untilAStationSpeaks(benchmark::State& state, const char* engine) {
    Voices voices;
    const Voice voice = voiceNamed(engine);
    voices.say("Over", voice, Language::English, Pace::Normal, audio::speakerRate);
    const auto phrases = voices.phrasing().phrasesOf("MAYDAY Kittiwake DK4417, this is Bremen Rescue",
                                                     Language::English, Pace::Normal);
    for ([[maybe_unused]] const auto once : state)
        benchmark::DoNotOptimize(voices.say(phrases.front(), voice, Language::English, audio::speakerRate));
}
BENCHMARK_CAPTURE(untilAStationSpeaks, piper, "en_US-john-medium")
    ->UseRealTime()
    ->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(untilAStationSpeaks, espeak, "espeak")->UseRealTime()->Unit(benchmark::kMillisecond);

} // namespace
} // namespace kanal16

int main(int count, char** arguments) {
    qputenv("QT_QPA_PLATFORM", "offscreen");
    const QApplication application(count, arguments);
    if (!kanal16::piperIsBuiltIn())
        return 0;
    benchmark::Initialize(&count, arguments);
    benchmark::RunSpecifiedBenchmarks();
}
