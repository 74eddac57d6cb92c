#include "core/procedure/model_answer.h"
#include "tests/core/procedure/grading.h"

#include <gtest/gtest.h>
#include <rapidcheck.h>

namespace kanal16::test {
namespace {

Seed drawnSeed() {
    return *rc::gen::noShrink(rc::gen::resize(rc::kNominalSize, rc::gen::arbitrary<Seed>()));
}

/// A quarter of them, so that a hundred runs try each form some 25 times.
std::vector<Task> someTasks(Chance& chance) {
    std::vector<Task> tasks = everyTask();
    std::erase_if(tasks, [&](const Task&) { return chance.between(0, 3) > 0; });
    return tasks;
}

std::string modelAnswerFor(const Task& task, const Facts& facts, Manner manner) {
    return ModelAnswer(shippedBooks(), *task.book, facts, manner).of(*task.procedure);
}

TEST(Properties, TheModelAnswerScores100WrittenAndSpoken) {
    EXPECT_TRUE(rc::check([] {
        Chance chance(drawnSeed());
        const Manner manner = *rc::gen::element(Manner::Written, Manner::Spoken);
        for (const Task& task : someTasks(chance)) {
            const Facts facts = seededFacts(task, chance.nextSeed());
            const std::string text = modelAnswerFor(task, facts, manner);
            if (const Grade result = task.grade(text, facts); result.score != 100)
                RC_FAIL(task.name() + ": " + text + "\n" + result.findings[0].message);
        }
    }));
}

/// Tenths of a minute or of a mile may lie within the tolerance, so only whole figures are offered.
std::vector<std::size_t> wholeDigitsIn(const std::string& text) {
    std::vector<std::size_t> digits;
    for (std::size_t at = 0; at < text.size(); ++at) {
        const bool tenth = at > 0 && (text[at - 1] == '.' || text[at - 1] == ',');
        if (isDigit(text[at]) && !tenth)
            digits.push_back(at);
    }
    return digits;
}

/// The model answer with one digit of an identity or position changed; nothing when it has none.
std::optional<std::string> withOneDigitChanged(const Task& task, const Facts& facts, Chance& chance) {
    const ModelAnswer model(shippedBooks(), *task.book, facts);
    const Variant variant = variantsOf(task.procedure->form, facts).front();
    std::string text;
    std::vector<std::size_t> digits;
    for (std::size_t at = 0; at < variant.places.size(); ++at) {
        const Slot& slot = *variant.places[at].slot;
        const std::string piece = model.of(variant, at, at + 1);
        const bool locates = slot.blank == Blank::Position || slot.blank == Blank::LocatedReport;
        // Close to its mark, a bearing may be several degrees out and still be within half a mile.
        const bool byBearing = std::holds_alternative<BearingFrom>(*facts.position);
        if (slot.isCallSign() || slot.isMmsi() || (locates && !byBearing)) {
            for (const std::size_t digit : wholeDigitsIn(piece))
                digits.push_back(text.size() + digit);
        }
        text += piece + " ";
    }
    if (digits.empty())
        return std::nullopt;
    char& digit = text[chance.oneOf(digits)];
    digit = static_cast<char>('0' + (digit - '0' + chance.between(1, 9)) % 10);
    return text;
}

std::string withDigitsSpoken(const std::string& text, Language language) {
    const Diction diction(shippedBooks().phrases(), language, Manner::Spoken);
    std::string spoken;
    for (std::size_t at = 0; at < text.size(); ++at) {
        const bool point = (text[at] == '.' || text[at] == ',') && isDigit(text[at + 1]);
        if (isDigit(text[at]) || point)
            spoken += " " + diction.characters(text.substr(at, 1)) + " ";
        else
            spoken += text[at];
    }
    return spoken;
}

TEST(Properties, OneChangedDigitOfAnIdentityOrPositionFailsTheCall) {
    EXPECT_TRUE(rc::check([] {
        Chance chance(drawnSeed());
        const bool spoken = *rc::gen::arbitrary<bool>();
        for (const Task& task : someTasks(chance)) {
            const Facts facts = seededFacts(task, chance.nextSeed());
            const auto written = withOneDigitChanged(task, facts, chance);
            if (!written)
                continue;
            const std::string text = spoken ? withDigitsSpoken(*written, task.book->language) : *written;
            if (task.grade(text, facts).verdict != Verdict::Fail)
                RC_FAIL(task.name() + ": " + text + "\nfor\n" + modelAnswerFor(task, facts, Manner::Written));
        }
    }));
}

TEST(Properties, AnyBytesGetAGradeWithSpansInsideTheText) {
    EXPECT_TRUE(rc::check([](const std::string& bytes) {
        const Task task = *rc::gen::elementOf(everyTask());
        RC_ASSERT(spansAreSound(task.grade(bytes), bytes));
    }));
}

TEST(Properties, AJumbledCallGetsAGradeWithSpansInsideTheText) {
    EXPECT_TRUE(rc::check([] {
        Chance chance(drawnSeed());
        const std::vector<std::string> intruders{"correction", "I repeat", "I spell", "x3", "no", "7", "°"};
        for (const Task& task : someTasks(chance)) {
            const Facts facts = seededFacts(task, chance.nextSeed());
            const std::string model = onOneLine(modelAnswerFor(task, facts, Manner::Spoken));
            const auto pieces = split(model, ' ');
            std::vector<std::string> words(pieces.begin(), pieces.end());
            const auto anyWord = [&]() -> std::string& {
                return words[chance.between(0, static_cast<int>(words.size()) - 1)];
            };
            for (int changes = chance.between(1, 6); changes > 0; --changes) {
                std::string& changed = anyWord();
                changed = chance.between(0, 1) == 0 ? chance.oneOf(intruders) : std::string(anyWord());
            }
            const std::string text = join(words, " ");
            const Procedure* procedure = chance.between(0, 3) == 0 ? nullptr : task.procedure;
            RC_ASSERT(spansAreSound(grade(text, shippedBooks(), *task.book, procedure, facts), text));
        }
    }));
}

} // namespace
} // namespace kanal16::test
