#include "core/drill/symbols.h"
#include "core/language/words.h"

#include <algorithm>

namespace kanal16::drill {
namespace {

using FigureKind = due::Figures::Kind;

void stripAmount(Symbols& symbols) {
    if (valuesOf(symbols).find('.') != std::string::npos) {
        while (symbols.back().value == '0')
            symbols.pop_back();
        if (symbols.back().value == '.')
            symbols.pop_back();
    }
    while (symbols.size() > 1 && symbols[0].value == '0' && isDigit(symbols[1].value))
        symbols.erase(symbols.begin());
    if (!symbols.empty() && symbols[0].value == '.')
        symbols.insert(symbols.begin(), {'0', "0", true, false});
}

/// Sets aside what is only a way of writing: 8.45 for 0845, 45° for 045°, 06 for 6.
void standardise(Symbols& symbols, FigureKind kind, Reply reply) {
    if (kind == FigureKind::Amount)
        return stripAmount(symbols);
    if (kind != FigureKind::Bearing)
        std::erase_if(symbols, [](const Symbol& symbol) { return symbol.value == '.' && symbol.inFigures; });
    const bool zeroMayBeUnwritten = !symbols.empty() && (reply == Reply::Write || symbols[0].inFigures);
    const std::size_t width = kind == FigureKind::Time && symbols.size() == 3 ? 4
                              : kind == FigureKind::Bearing                   ? 3
                                                                              : 0;
    while (zeroMayBeUnwritten && symbols.size() < width)
        symbols.insert(symbols.begin(), {'0', "0", true, false});
}

Checked checkSayings(const std::vector<Symbols>& sayings, std::string_view due, const Examiner& examiner) {
    if (sayings.empty())
        return {Verdict::Fail, slipsBetween({}, due, examiner)};
    for (const Symbols& saying : sayings) {
        if (valuesOf(saying) != due)
            return {Verdict::Fail, slipsBetween(saying, due, examiner)};
        const auto grouped =
            std::find_if(saying.begin(), saying.end(), [](const Symbol& s) { return s.grouped; });
        if (grouped != saying.end() && examiner.question.reply == Reply::Say)
            return {Verdict::Fail, examiner.say("singly", {{"given", grouped->words}})};
    }
    return {};
}

/// "For" may be a four or only a word, so speech gets a second reading when the first one fails.
template <typename Reading>
Checked withSoundAlikes(const Examiner& examiner, const Reading& read) {
    const Checked plain = read(false);
    return plain.verdict == Verdict::Fail && examiner.spoken ? read(true) : plain;
}

/// "MY Albatros" and "call sign DK4417" hold the same as without their lead-in.
std::string_view afterLeadIn(std::string_view answer, const Lexicon& lexicon) {
    const Words words(lexicon.tokensOf(answer), lexicon);
    const std::size_t first = words.skip(words.skip(0, Cue::ShipType), Cue::CallSignLabel);
    return first < words.size() ? answer.substr(words[first].span.begin) : answer;
}

} // namespace

Checked check(const due::Letters& due, std::string_view answer, const Examiner& examiner) {
    const std::string letters = valuesOf(writtenSymbols(due.text));
    const Symbols written = writtenSymbols(answer);
    const auto asSaid = [&](bool soundAlikes) {
        return checkSayings(saidSymbols(answer, {letters, false, soundAlikes}, examiner), letters, examiner);
    };
    if (examiner.question.reply == Reply::Say) {
        if (valuesOf(written) == letters)
            return {Verdict::Repeat, examiner.say("spell-it")};
        return withSoundAlikes(examiner, asSaid);
    }
    if (valuesOf(written) == letters || asSaid(false).verdict == Verdict::Pass ||
        valuesOf(writtenSymbols(afterLeadIn(answer, examiner.lexicon()))) == letters)
        return {};
    return {Verdict::Fail, slipsBetween(written, letters, examiner)};
}

Checked check(const due::Figures& due, std::string_view answer, const Examiner& examiner) {
    if (examiner.wantsTypedWords() && std::any_of(answer.begin(), answer.end(), isDigit))
        return {Verdict::Repeat, examiner.say("in-words")};
    Symbols dueSymbols;
    for (const char character : due.text)
        dueSymbols.push_back({character, {}, false, false});
    standardise(dueSymbols, due.kind, examiner.question.reply);
    const std::string figures = valuesOf(dueSymbols);
    return withSoundAlikes(examiner, [&](bool soundAlikes) {
        std::vector<Symbols> sayings = saidSymbols(answer, {due.text, true, soundAlikes}, examiner);
        for (Symbols& saying : sayings)
            standardise(saying, due.kind, examiner.question.reply);
        return checkSayings(sayings, figures, examiner);
    });
}

} // namespace kanal16::drill
