#include "core/drill/questions.h"

#include <algorithm>

namespace kanal16::drill {
namespace {

using Option = due::Choice::Option;

template <typename Case>
std::vector<const Case*> casesUnder(const RuleBook& book, const std::vector<Case>& cases, Draws& draws) {
    std::vector<const Case*> holding;
    for (const Case& one : cases) {
        if (one.scope.holdsFor(book))
            holding.push_back(&one);
    }
    return draws.shuffled(std::move(holding));
}

Question choiceAmong(std::vector<Option> options, const std::string& right, const std::string& id,
                     const Draws& draws) {
    const auto index =
        std::find_if(options.begin(), options.end(), [&](const Option& o) { return o.text == right; }) -
        options.begin();
    Question question;
    question.reply = Reply::Choose;
    question.onAir = draws.onAir();
    question.parts.push_back({id, draws.tell("part." + id),
                              due::Choice{std::move(options), static_cast<std::size_t>(index)}, right});
    return question;
}

/// What varies in a story.
Blanks storyBlanks(Draws& draws) {
    const bool inland = draws.waters() == Waters::Inland;
    return {
        {"ship", draws.name().written},
        {"few", std::to_string(draws.chance().between(2, 6))},
        {"working", draws.channelFor(inland ? ChannelUse::NauticalInformation : ChannelUse::Public).text()},
        {"intership", draws.channelFor(ChannelUse::Intership).text()}};
}

Option channelOption(const std::string& text, const Draws& draws) {
    const auto number = parseInteger(text);
    if (!number)
        return {text, {}};
    const Channel channel(*number);
    const ChannelInfo* info = draws.material().plans.of(draws.waters()).find(channel);
    const Blanks blanks{{"channel", channel.text()}};
    const std::string use = info ? std::string(nameOf(info->use)) : "none";
    return {draws.tell("channel", blanks),
            draws.tell("use." + std::string(nameOf(draws.waters())) + "." + use, blanks)};
}

Question channelQuestion(const ChannelCase& source, Draws& draws) {
    constexpr std::size_t mostOptions = 4;
    const Blanks blanks = storyBlanks(draws);
    const auto textOf = [&](const Localised& text) { return fillIn(text.in(draws.language()), blanks); };
    const Option right = channelOption(textOf(draws.chance().oneOf(source.right)), draws);
    std::vector<Option> options{right};
    for (const Localised& wrong : draws.shuffled(source.wrong)) {
        Option option = channelOption(textOf(wrong), draws);
        const bool offered = std::any_of(options.begin(), options.end(),
                                         [&](const Option& o) { return o.text == option.text; });
        if (!offered && options.size() < mostOptions)
            options.push_back(std::move(option));
    }
    Question question = choiceAmong(draws.shuffled(std::move(options)), right.text, "setting", draws);
    question.prompt = draws.tell("prompt.channels." + std::string(nameOf(draws.waters())));
    question.shown = textOf(source.ask);
    question.reason = textOf(source.why);
    return question;
}

Question priorityQuestion(const PriorityCase& source, Draws& draws) {
    std::vector<Option> options;
    for (const std::string_view signal : namesOf(Signal{}))
        options.push_back({draws.tell("signal." + std::string(signal)),
                           draws.tell("signal-is-for." + std::string(signal))});
    const Blanks blanks = storyBlanks(draws);
    Question question =
        choiceAmong(options, options[static_cast<std::size_t>(source.signal)].text, "signal", draws);
    question.prompt = draws.tell("prompt.priority");
    question.shown = fillIn(source.story.in(draws.language()), blanks);
    question.reason = fillIn(source.why.in(draws.language()), blanks);
    return question;
}

Question phraseQuestion(const PhraseGroup& group, Language from, Draws& draws) {
    const Language into = from == Language::English ? Language::German : Language::English;
    const Localised& asked = draws.chance().oneOf(group.phrases);
    std::vector<Option> options;
    for (const Localised& phrase : draws.shuffled(group.phrases))
        options.push_back({phrase.in(into), draws.tell("mend.means", {{"meaning", phrase.in(from)}})});
    Question question = choiceAmong(std::move(options), asked.in(into), "phrase", draws);
    question.prompt = draws.tell("prompt.phrase.into-" + std::string(nameOf(into)));
    question.shown = asked.in(from);
    return question;
}

} // namespace

Questions channelQuestions(Draws& draws, const RuleBook& book, int count) {
    const auto cases = casesUnder(book, draws.material().channelCases, draws);
    Questions questions;
    questions.reserve(count);
    for (int i = 0; i < count; ++i)
        questions.push_back(channelQuestion(*cases[i % cases.size()], draws));
    return questions;
}

Questions priorityQuestions(Draws& draws, const RuleBook& book, int count) {
    // Each signal comes at least once, so that one answer given throughout cannot pass.
    auto cases = casesUnder(book, draws.material().priorityCases, draws);
    std::vector<const PriorityCase*> chosen;
    for (std::size_t signal = 0; signal < valueCount<Signal>; ++signal) {
        const auto found = std::find_if(cases.begin(), cases.end(), [&](const PriorityCase* one) {
            return one->signal == static_cast<Signal>(signal);
        });
        if (found != cases.end()) {
            chosen.push_back(*found);
            cases.erase(found);
        }
    }
    chosen.insert(chosen.end(), cases.begin(), cases.end());
    Questions questions;
    questions.reserve(count);
    for (int i = 0; i < count; ++i)
        questions.push_back(priorityQuestion(*chosen[i % chosen.size()], draws));
    return draws.shuffled(std::move(questions));
}

Questions phraseQuestions(Draws& draws, int count) {
    const std::vector<PhraseGroup> groups = draws.shuffled(draws.material().phraseGroups);
    Questions questions;
    questions.reserve(count);
    for (int i = 0; i < count; ++i)
        questions.push_back(phraseQuestion(groups[i % groups.size()],
                                           i % 2 == 0 ? Language::English : Language::German, draws));
    return questions;
}

} // namespace kanal16::drill
