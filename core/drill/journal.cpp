#include "core/drill/journal.h"

#include "core/drill/stored.h"

#include <cmath>
#include <limits>

namespace kanal16::drill {
namespace {

constexpr int journalFormat = 1;

Json jsonOf(const Transcript& heard) {
    Json unclear = Json::array();
    for (const Span& span : heard.unclear)
        unclear.push_back({span.begin, span.end});
    Json stretches = Json::array();
    for (const Stretch& stretch : heard.stretches)
        stretches.push_back(
            {stretch.span.begin, stretch.span.end, stretch.start.count(), stretch.end.count()});
    return {{"text", heard.text}, {"unclear", unclear}, {"stretches", stretches}};
}

const std::vector<Field>& numbersIn(const Field& field, std::size_t count) {
    if (field.list().size() != count)
        field.fail("expected " + std::to_string(count) + " numbers");
    return field.list();
}

Span spanFrom(const std::vector<Field>& numbers, const std::string& text) {
    const int size = static_cast<int>(text.size());
    const int begin = numbers[0].integer(0, size);
    return {static_cast<std::size_t>(begin), static_cast<std::size_t>(numbers[1].integer(begin, size))};
}

Transcript transcriptFrom(const Field& field) {
    const auto time = [](const Field& number) {
        return Millis(number.integer(0, std::numeric_limits<int>::max()));
    };
    Transcript heard{field["text"].text(), {}, {}};
    for (const Field& span : field.listAt("unclear"))
        heard.unclear.push_back(spanFrom(numbersIn(span, 2), heard.text));
    for (const Field& stretch : field.listAt("stretches")) {
        const auto& numbers = numbersIn(stretch, 4);
        heard.stretches.push_back({spanFrom(numbers, heard.text), time(numbers[2]), time(numbers[3])});
    }
    return heard;
}

Seed seedFrom(const Field& field) {
    const double seed = field.number(0, std::numeric_limits<Seed>::max());
    if (seed != std::floor(seed))
        field.fail("expected a whole number");
    return static_cast<Seed>(seed);
}

} // namespace

std::string toText(const Journal& journal) {
    Json answers = Json::array();
    for (const Answer& answer : journal.answers) {
        answers.push_back(Json::object({{"parts", answer.parts}}));
        if (answer.heard)
            answers.back()["heard"] = jsonOf(*answer.heard);
    }
    const Setup& setup = journal.setup;
    return storedText({{"format", journalFormat},
                       {"drill", nameOf(setup.drill)},
                       {"rules", setup.rules},
                       {"seed", setup.seed},
                       {"language", nameOf(setup.language)},
                       {"answers", answers}});
}

Journal readJournal(std::string_view text) {
    const Field document = readStored(text, "drill journal", journalFormat);
    Journal journal{{document["drill"].choice<Drill>(), document["rules"].text(), seedFrom(document["seed"]),
                     document["language"].choice<Language>()},
                    {}};
    for (const Field& field : document["answers"].list()) {
        Answer& answer = journal.answers.emplace_back();
        for (const Field& part : field.listAt("parts"))
            answer.parts.push_back(part.text());
        if (const Field* heard = field.find("heard"))
            answer.heard = transcriptFrom(*heard);
    }
    return journal;
}

} // namespace kanal16::drill
