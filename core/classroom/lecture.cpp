#include "core/classroom/lecture.h"

#include "core/coach/demonstration.h"
#include "core/exam/paper.h"

#include <algorithm>

namespace kanal16::classroom {
namespace {

/// The words with one part left out, one digit changed, or one repeat lost.
std::vector<std::string> slipsIn(const Slide::Speech& speech, Chance& chance) {
    std::vector<std::string> slips;
    for (const Mark& mark : speech.marks) {
        const std::size_t length = mark.span.end - mark.span.begin;
        const std::string_view part = mark.span.of(speech.text);
        const std::size_t withGap = speech.text.find_first_not_of(" ,.", mark.span.end);
        slips.push_back(std::string(speech.text)
                            .erase(mark.span.begin, std::min(withGap, speech.text.size()) - mark.span.begin));
        if (const auto words = split(part, ' '); words.size() == 3 && words[0] == words[1])
            slips.push_back(std::string(speech.text).erase(mark.span.begin, words[0].size() + 1));
        const std::size_t at =
            mark.span.begin + static_cast<std::size_t>(chance.between(0, static_cast<int>(length) - 1));
        // The class can check a number only against the sender's display, or against its other saying.
        const bool checkable =
            mark.element == Element::Position || speech.text.find(part) != speech.text.rfind(part);
        if (isDigit(speech.text[at]) && checkable)
            slips.emplace_back(speech.text)[at] =
                static_cast<char>('0' + (speech.text[at] - '0' + chance.between(1, 9)) % 10);
    }
    exam::shuffleBy(chance, slips);
    return slips;
}

} // namespace

Lecture::Lecture(const Library& library, const Assignment& assignment)
    : library_(library), assignment_(assignment) {
    Exercise exercise(library, assignment);
    Onlooker onlooker(exercise.briefing());
    for (const Event& event : exercise.takeEvents())
        onlooker.follow(event, exercise);
    Slide opening = onlooker.slide(exercise);
    heading_ = std::exchange(opening.heading, exercise.briefing().scenario.title.in(assignment.language));
    opening.onAir = Slide::Speech{.text = exercise.briefing().tell(exercise.briefing().scenario.story)};
    add(std::move(opening), exercise.journal());
    for (const Input& input : demonstrationOf(library, assignment).inputs) {
        const auto* wait = std::get_if<input::Wait>(&input);
        if (!wait)
            play(input, exercise, onlooker);
        // Piece by piece, so that each transmission gets its slide.
        for (Millis left = wait ? wait->length : Millis{}; left > Millis{}; left -= Exercise::tick)
            play(input::Wait{std::min(left, Exercise::tick)}, exercise, onlooker);
    }
}

void Lecture::play(const Input& input, Exercise& exercise, Onlooker& onlooker) {
    const auto* hand = std::get_if<radio::Input>(&input);
    const radio::Input talk = radio::KeyDown{radio::Key::PushToTalk};
    if (hand && *hand == talk)
        beforeKeying_ = exercise.journal();
    if (hand && !std::holds_alternative<radio::KeyUp>(*hand)) {
        onlooker.clearAir();
        heading_ = onlooker.slide(exercise).heading;
    }
    const radio::Snapshot before = hand ? exercise.radio().snapshot() : radio::Snapshot{};
    exercise.apply(input);
    for (const Event& event : exercise.takeEvents()) {
        if (!onlooker.follow(event, exercise))
            continue;
        Slide slide = onlooker.slide(exercise);
        if (std::holds_alternative<GradedCall>(event.what)) {
            beforeCall_[slides_.size()] = beforeKeying_;
            slide.sender.snapshot = before;
            slide.move = talk;
        }
        // The key that sends a call shares that call's slide.
        if (hand && !std::holds_alternative<radio::KeyUp>(*hand))
            slide.move = *std::exchange(hand, nullptr);
        slide.heading = heading_;
        add(std::move(slide), exercise.journal());
    }
    if (hand && *hand != talk && !std::holds_alternative<radio::KeyUp>(*hand)) {
        Slide slide = onlooker.slide(exercise);
        slide.move = *hand;
        slide.heading = heading_;
        add(std::move(slide), exercise.journal());
    }
}

void Lecture::add(Slide slide, const Journal& journal) {
    slides_.push_back(std::move(slide));
    journals_.push_back(journal);
}

Journal Lecture::journalUpTo(std::size_t slide) const {
    Journal journal = journals_.at(slide);
    const auto& move = slides_[slide].move;
    if (const auto* down = move ? std::get_if<radio::KeyDown>(&*move) : nullptr)
        journal.add(radio::KeyUp{down->key});
    return journal;
}

std::optional<Lecture::Puzzle> Lecture::puzzleAt(std::size_t slide, Seed seed) const {
    if (beforeCall_.empty())
        return std::nullopt;
    const auto next = beforeCall_.lower_bound(slide);
    const auto& [index, journal] = next == beforeCall_.end() ? *beforeCall_.rbegin() : *next;
    const Exercise exercise(library_, journal);
    Chance chance(seed);
    const auto& right = std::get<Slide::Speech>(slides_[index].onAir);
    for (const std::string& words : slipsIn(right, chance)) {
        Grade grade = exercise.preview(words);
        std::erase_if(grade.findings,
                      [](const Finding& finding) { return finding.severity == Severity::Note; });
        if (grade.findings.size() != 1)
            continue;
        Puzzle puzzle{slides_[index], slides_[index]};
        puzzle.question.heading = exercise.briefing().say("class.find-the-mistake");
        puzzle.question.onAir = Slide::Speech{right.from, right.channel, words};
        puzzle.answer.heading = exercise.briefing().say("class.the-mistake");
        puzzle.answer.onAir = Slide::Speech{right.from, right.channel, words, grade.marks, grade.findings};
        return puzzle;
    }
    return std::nullopt;
}

} // namespace kanal16::classroom
