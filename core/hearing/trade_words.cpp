#include "core/hearing/trade_words.h"

#include "core/content/text.h"

#include <algorithm>
#include <numeric>
#include <utility>

namespace kanal16::hearing {
namespace {

/// More would crowd out the sample of speech.
constexpr std::size_t mostNames = 6;
constexpr std::size_t longestName = 40;
/// For a word that no sample sentence has after the one before it.
constexpr Cost unexpected = 3;

std::vector<std::string> wordsIn(std::string_view text) {
    std::vector<std::string> words;
    for (const Token& token : tokenise(text)) {
        if (!token.isNumeral())
            words.emplace_back(token.span.of(text));
    }
    return words;
}

/// Levenshtein's distance.
std::size_t editsBetween(std::string_view a, std::string_view b) {
    std::vector<std::size_t> row(b.size() + 1);
    std::iota(row.begin(), row.end(), 0);
    for (const char letter : a) {
        std::size_t diagonal = row[0]++;
        for (std::size_t at = 1; at < row.size(); ++at)
            diagonal = std::exchange(
                row[at], std::min({row[at] + 1, row[at - 1] + 1, diagonal + (letter == b[at - 1] ? 0 : 1)}));
    }
    return row.back();
}

std::vector<std::string> namesIn(const Facts& facts) {
    std::vector<std::string> names;
    const auto add = [&](const std::string& name) {
        if (!name.empty() && name.size() <= longestName &&
            std::find(names.begin(), names.end(), name) == names.end())
            names.push_back(name);
    };
    for (const auto& station : {facts.own, facts.called, facts.casualty}) {
        if (station)
            add(station->name);
    }
    if (const auto* offset = facts.position ? std::get_if<BearingFrom>(&*facts.position) : nullptr)
        add(offset->place);
    if (const auto* river = facts.position ? std::get_if<RiverKilometre>(&*facts.position) : nullptr)
        add(river->waterway);
    for (const Identity& other : facts.others)
        add(other.name);
    for (const Landmark& landmark : facts.landmarks)
        add(landmark.name);
    return names;
}

} // namespace

TradeWords::TradeWords(const ContentFiles& content, const Lexicon& lexicon, Language language)
    : language(language) {
    const Field document = Field::fromYaml(fileAt(content, "hearing/words.yaml"));
    document.requireFormat(1);
    const Field& own = document[nameOf(language)];
    manner = trimmed(own["manner"].text());
    digits = own["digits"].texts();
    tens = own["tens"].texts();
    for (const Field& digit : own.entriesAt("sound-alikes")) {
        for (const std::string& word : digit.texts())
            soundAlikes[folded(word)] = digit.key();
    }

    const std::vector<std::string> sentences = own["sentences"].texts();
    const std::string usualWords = join(digits, " ") + ' ' + document["words"].text() + join(sentences, " ");
    for (const std::string& word : wordsIn(usualWords)) {
        written_.try_emplace(folded(word), word);
        const Tokens tokens = lexicon.tokensOf(word);
        if (tokens[0].digits.size() == 1)
            digitWords_.insert(folded(word));
        for (const Hit& hit : lexicon.hitsAt(tokens, 0)) {
            if (hit.cue == Cue::Letter)
                letterWords_.insert(folded(word));
        }
    }
    add(usualWords, usual);
    for (const std::string& sentence : sentences)
        learnFrom(sentence);
    for (const Field& entry : document.entriesAt("spellings")) {
        for (const std::string& other : entry.texts()) {
            Spelling& spelling = spellings_.emplace_back(Spelling{{}, wordsIn(entry.key())});
            for (const std::string& word : wordsIn(other))
                spelling.words.push_back(folded(word));
            if (spelling.words.size() == 1 && isLetterWord(folded(entry.key())))
                letterWords_.insert(spelling.words[0]);
            add(other, isLetterWord(spelling.words[0]) ? usual : known);
        }
    }
    for (const std::string& word : lexicon.words()) {
        // Typed abbreviations are never said.
        if (word.size() > 1)
            add(word, known);
    }
}

void TradeWords::add(std::string_view words, Cost cost) {
    for (const std::string& word : wordsIn(words)) {
        const std::string key = folded(word);
        for (std::size_t length = 1; length <= key.size(); ++length) {
            Start& start = starts_[key.substr(0, length)];
            if (cost == usual)
                start.kinds.insert({key, kindOf(key)});
            if (length == key.size())
                start.whole = std::min(start.whole, cost);
            if (cost < start.likeliest || (length == key.size() && cost == start.likeliest)) {
                start.likeliest = cost;
                start.completion = word;
            }
        }
    }
}

TradeWords TradeWords::forTask(const Facts& facts) const {
    TradeWords words = *this;
    std::vector<std::string> names = namesIn(facts);
    for (const std::string& name : names) {
        for (const std::string& word : wordsIn(name)) {
            words.written_.try_emplace(folded(word), word);
            words.nameWords_.insert(folded(word));
        }
        words.add(name, usual);
    }
    for (const Idea& idea : facts.content)
        words.add(join(idea, " "), known);
    words.add(facts.text, known);
    names.resize(std::min(names.size(), mostNames));
    words.manner = join(wordsIn(fillIn(manner, {{"names", join(names, " ")}})), " ");
    return words;
}

void TradeWords::learnFrom(std::string_view sentence) {
    std::string before;
    for (const std::string& word : wordsIn(sentence)) {
        const std::string kind = kindOf(folded(word));
        if (!before.empty())
            followers_[before].insert(kind);
        before = kind;
    }
}

std::string TradeWords::kindOf(const std::string& word) const {
    return isDigitWord(word)           ? "#digit"
           : isLetterWord(word)        ? "#letter"
           : nameWords_.contains(word) ? "name"
                                       : word;
}

bool TradeWords::mayFollow(const std::string& before, const std::string& kind) const {
    const auto follows = [&](const std::string& key) {
        const auto found = followers_.find(key);
        return found != followers_.end() && found->second.contains(kind);
    };
    return before.empty() || follows(before) || follows(kindOf(before));
}

Cost TradeWords::costOf(const std::string& before, const std::string& word) const {
    const auto found = starts_.find(word);
    const Cost alone = found == starts_.end() ? strange : found->second.whole;
    return alone == usual && (mayFollow(before, word) || mayFollow(before, kindOf(word)))
               ? usual
               : alone + unexpected;
}

Cost TradeWords::costOfStart(const std::string& before, const std::string& start) const {
    const auto found = starts_.find(start);
    if (found == starts_.end())
        return strange + unexpected;
    const std::set<std::string>& kinds = found->second.kinds;
    const bool expected = std::any_of(kinds.begin(), kinds.end(),
                                      [&](const std::string& kind) { return mayFollow(before, kind); });
    return expected ? usual : found->second.likeliest + unexpected;
}

std::string TradeWords::completed(const std::string& start) const {
    const auto found = starts_.find(start);
    return found == starts_.end() ? "" : found->second.completion;
}

std::optional<std::string> TradeWords::written(const std::string& word) const {
    const auto found = written_.find(word);
    return found == written_.end() ? std::nullopt : std::optional(found->second);
}

std::string TradeWords::spelled(const std::string& word) const {
    const std::string key = folded(word);
    for (const Spelling& spelling : spellings_) {
        if (spelling.words.size() == 1 && spelling.words[0] == key)
            return join(spelling.meant, " ");
    }
    return written(key).value_or(word);
}

bool TradeWords::isNearlyAName(const std::string& word) const {
    constexpr std::size_t lettersForAnEdit = 3;
    return !written(word) && std::ranges::any_of(nameWords_, [&](const std::string& name) {
        return editsBetween(word, name) <= name.size() / lettersForAnEdit;
    });
}

bool TradeWords::isSaidInLetters(const std::string& word) const {
    constexpr std::size_t longest = 4;
    return word.size() > 1 && word.size() <= longest && upperCase(word) == word;
}

bool TradeWords::leadsToDigit(const std::string& word) const {
    const auto next = followers_.find(word);
    return isDigitWord(word) ||
           (next != followers_.end() && next->second.size() == 1 && next->second.contains("#digit"));
}

bool TradeWords::isDigitWord(const std::string& word) const {
    return digitWords_.contains(word);
}

bool TradeWords::isLetterWord(const std::string& word) const {
    return letterWords_.contains(word);
}

} // namespace kanal16::hearing
