#include "core/speaking/phrasing.h"

#include <algorithm>

namespace kanal16 {
namespace {

struct Delivery {
    double tempo;
    std::size_t longestPhrase; ///< in words
    Millis afterBeat;
    Millis afterComma;
    Millis afterSentence;
};

Delivery deliveryAt(Pace pace) {
    switch (pace) {
    case Pace::Normal:
        return {1.0, 10, Millis{90}, Millis{200}, Millis{400}};
    case Pace::Slow:
        return {0.85, 8, Millis{300}, Millis{550}, Millis{850}};
    default:
        return {0.78, 5, Millis{700}, Millis{1300}, Millis{2000}};
    }
}

/// Digits are written in small letters.
bool isLetterName(const SpokenWord& word) {
    return word.spelled && word.text[0] >= 'A' && word.text[0] <= 'Z';
}

/// A name or a signal that is said three times has a beat before each repeat, and after the last.
void setOffRepeats(std::vector<SpokenWord>& words) {
    const auto same = [](const SpokenWord& a, const SpokenWord& b) { return a.text == b.text && !a.spelled; };
    const auto flowsOn = [](const SpokenWord& word) { return word.before == Break::None; };
    for (std::size_t length = 1; length <= 3; ++length) {
        for (std::size_t at = length; at + length <= words.size(); ++at) {
            const auto repeat = words.begin() + at;
            const auto end = repeat + length;
            if (!std::all_of(repeat + 1, end, flowsOn) || !std::equal(repeat, end, repeat - length, same))
                continue;
            repeat->before = std::max(repeat->before, Break::Beat);
            if (end != words.end())
                end->before = std::max(end->before, Break::Beat);
        }
    }
}

/// The first phrase is kept short, because nothing is heard until it has been computed. A long run is cut
/// into even pieces, and not inside a number where that can be helped.
void cutLongRuns(std::vector<SpokenWord>& words, std::size_t longest) {
    constexpr std::size_t longestOpening = 4;
    for (std::size_t first = 0; first < words.size();) {
        const std::size_t most = first == 0 ? longestOpening : longest;
        std::size_t end = first + 1;
        while (end < words.size() && end - first < 2 * most && words[end].before == Break::None)
            ++end;
        if (end - first > most) {
            const std::size_t half = first + (end - first + 1) / 2;
            end = half;
            while (end > first && words[end].spelled && words[end - 1].spelled)
                --end;
            end = end == first ? half : end;
            words[end].before = Break::Beat;
        }
        first = end;
    }
}

} // namespace

std::string Phrase::text() const {
    std::string said;
    for (const SpokenWord& word : words)
        said += (said.empty() ? "" : word.before == Break::None ? " " : ", ") + word.text;
    return said + ending;
}

Phrasing::Phrasing(const ContentFiles& content)
    : english_(content, Language::English), german_(content, Language::German) {
    diction_.add(fileAt(content, "messages/diction.yaml"));
}

std::vector<Phrase> Phrasing::phrasesOf(std::string_view text, Language language, Pace pace) const {
    const Delivery delivery = deliveryAt(pace);
    std::vector<SpokenWord> words = spokenWordsOf(text, language == Language::German ? german_ : english_,
                                                  Diction(diction_, language, Manner::Spoken));
    setOffRepeats(words);
    cutLongRuns(words, delivery.longestPhrase);

    std::vector<Phrase> phrases;
    const auto close = [&](Break kind, std::size_t nextBegins) {
        Phrase& phrase = phrases.back();
        const std::size_t end = std::min(phrase.writtenEnd(), nextBegins);
        const bool question = text.substr(end, nextBegins - end).find('?') != std::string_view::npos;
        phrase.ending = question ? '?' : kind == Break::Sentence ? '.' : ',';
        phrase.pause = kind == Break::Sentence ? delivery.afterSentence
                       : kind == Break::Comma  ? delivery.afterComma
                                               : delivery.afterBeat;
    };
    for (SpokenWord& word : words) {
        if (!phrases.empty() && word.before != Break::None)
            close(word.before, word.span.begin);
        if (phrases.empty() || word.before != Break::None)
            phrases.push_back({.tempo = delivery.tempo});
        // Said in one flow, "one one" comes out as one long digit, and "Mike Oscar" as "my cost".
        const auto& said = phrases.back().words;
        const bool standsApart =
            !said.empty() && word.spelled && said.back().spelled &&
            (pace == Pace::Dictation || word.text == said.back().text || isLetterName(said.back()));
        word.before = standsApart ? Break::Beat : Break::None;
        phrases.back().words.push_back(std::move(word));
    }
    if (!phrases.empty()) {
        close(Break::Sentence, text.size());
        phrases.back().pause = {};
    }
    return phrases;
}

} // namespace kanal16
