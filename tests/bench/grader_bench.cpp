#include "core/procedure/grader.h"
#include "core/procedure/model_answer.h"
#include "tests/support/files.h"

#include <benchmark/benchmark.h>

#include <ctime>

namespace kanal16 {
namespace {

const RuleBooks& books() {
    static const RuleBooks shipped(test::shippedContent());
    return shipped;
}

const RuleBook& book() {
    return books().book("itu");
}

const Procedure& distress() {
    return book().procedure("distress");
}

std::string modelMayday(Manner manner) {
    return ModelAnswer(books(), book(), distress().exampleFacts, manner).of(distress());
}

void gradeOnce(const std::string& text, const Procedure* procedure) {
    Grade result = grade(text, books(), book(), procedure, distress().exampleFacts);
    benchmark::DoNotOptimize(result);
}

void mayday(benchmark::State& state, Manner manner, bool recognise) {
    const std::string text = modelMayday(manner);
    for ([[maybe_unused]] auto turn : state)
        gradeOnce(text, recognise ? nullptr : &distress());
}

/// A fault of form costs most, since the call is then tried in every other book.
void faultyMayday(benchmark::State& state) {
    const std::string text = modelMayday(Manner::Spoken) + " AND OUT";
    for ([[maybe_unused]] auto turn : state)
        gradeOnce(text, &distress());
}

double secondsToGrade(const std::string& text, int times) {
    const std::clock_t start = std::clock();
    for (int i = 0; i < times; ++i)
        gradeOnce(text, &distress());
    return static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC / times;
}

std::string repeated(const std::string& words, std::size_t times) {
    return join(std::vector(times, words), " ");
}

/// `ratio` is the processor time for a text near the length limit over that for a tenth of it. The two take
/// turns, so that other load on the machine slows both alike.
void tenTimesTheWords(benchmark::State& state, const std::string& words) {
    const std::size_t repeats = maxTransmissionCharacters / 10 / (words.size() + 1);
    const std::string shortText = repeated(words, repeats);
    const std::string longText = repeated(words, 10 * repeats);
    double shortSeconds = 0;
    double longSeconds = 0;
    for ([[maybe_unused]] auto turn : state) {
        shortSeconds += secondsToGrade(shortText, 10);
        longSeconds += secondsToGrade(longText, 1);
    }
    state.counters["ratio"] = longSeconds / shortSeconds;
    state.counters["long_ms"] = 1000 * longSeconds / static_cast<double>(state.iterations());
}

BENCHMARK_CAPTURE(mayday, written, Manner::Written, false)->Unit(benchmark::kMicrosecond);
BENCHMARK_CAPTURE(mayday, spoken, Manner::Spoken, false)->Unit(benchmark::kMicrosecond);
BENCHMARK_CAPTURE(mayday, spokenAndRecognised, Manner::Spoken, true)->Unit(benchmark::kMicrosecond);
BENCHMARK(faultyMayday)->Unit(benchmark::kMicrosecond);
BENCHMARK_CAPTURE(tenTimesTheWords, wholeCalls, modelMayday(Manner::Spoken))->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(tenTimesTheWords, prose, "the engine room is full of water and we cannot stay afloat,")
    ->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(tenTimesTheWords, denials, "no fire or leak on the other boat we have")
    ->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(tenTimesTheWords, digits, "1 2 3")->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(tenTimesTheWords, maydays, "MAYDAY")->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(tenTimesTheWords, corrections, "correction")->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(tenTimesTheWords, correctedDigits, "five four correction")->Unit(benchmark::kMillisecond);

} // namespace
} // namespace kanal16

BENCHMARK_MAIN();
