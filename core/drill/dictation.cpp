#include "core/drill/dictation.h"

#include "core/content/by_id.h"
#include "core/drill/blanks.h"
#include "core/drill/questions.h"

#include <algorithm>

namespace kanal16::drill {
namespace {

Language languageOf(Waters waters) {
    return waters == Waters::Inland ? Language::German : Language::English;
}

Drawn drawBlank(const std::string& blank, Draws& draws) {
    if (blank == "name")
        return draws.name();
    if (blank == "call-sign")
        return draws.callSign();
    if (blank == "position")
        return draws.position();
    return draws.figures(fromName<Quantity>(blank).value());
}

Question dictationOf(const MessagePattern& message, Draws& draws) {
    const bool inland = draws.waters() == Waters::Inland;
    Question question{Reply::Write,
                      draws.tell("prompt.dictation." + std::string(nameOf(draws.waters()))),
                      {},
                      {},
                      draws.onAir(),
                      {},
                      {}};
    Blanks words;
    for (const std::string& blank : blanksIn(message.text)) {
        if (const auto* passage = findById(message.passages, blank)) {
            words[blank] = passage->text;
            question.parts.push_back(
                {blank, draws.tell("part." + blank), passage->gist, passage->text, inland});
            continue;
        }
        const Drawn drawn = drawBlank(blank, draws);
        words[blank] = draws.broadcast(blank == "name" ? "dictate.spelled" : "dictate.twice",
                                       {{"plain", drawn.written}, {"words", drawn.said}});
        question.parts.push_back(draws.part(drawn, Reply::Write));
        question.parts.back().essential =
            inland || blank == "mmsi" || !std::holds_alternative<due::Figures>(drawn.due);
    }
    question.dictated = fillIn(message.text, words);
    return question;
}

} // namespace

Questions dictationQuestions(Draws& draws, int count) {
    std::vector<const MessagePattern*> messages;
    for (const MessagePattern& message : draws.material().messages) {
        if (message.waters == draws.waters())
            messages.push_back(&message);
    }
    messages = draws.shuffled(std::move(messages));
    Questions questions;
    questions.reserve(count);
    for (int i = 0; i < count; ++i) {
        Draws own(draws.material(), draws.waters(), languageOf(draws.waters()), draws.language(),
                  draws.chance().nextSeed());
        questions.push_back(dictationOf(*messages[i % messages.size()], own));
    }
    return questions;
}

Question drawDictation(const Material& material, Waters waters, Seed seed, Language language) {
    Draws draws(material, waters, languageOf(waters), language, seed);
    return dictationQuestions(draws, 1).front();
}

Question drawSpellOut(const Material& material, Waters waters, Seed seed, Language language) {
    Draws draws(material, waters, languageOf(waters), language, seed);
    const std::string& pattern =
        draws.chance().oneOf(material.stock.spellOuts.at(static_cast<std::size_t>(waters)));
    const Blanks blanks{{"name", draws.name().written},
                        {"call-sign", draws.callSign().written},
                        {"number", std::to_string(draws.chance().between(12, 198))}};
    const Drawn message = draws.letters("message", fillIn(pattern, blanks));
    return {Reply::Say,
            draws.tell("prompt.spell-out"),
            message.shown,
            {},
            draws.onAir(),
            {draws.part(message, Reply::Say)},
            {}};
}

} // namespace kanal16::drill
