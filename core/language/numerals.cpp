#include "core/language/numerals.h"

#include "core/content/text.h"

#include <algorithm>

namespace kanal16 {
namespace {

void addTable(std::unordered_map<std::string, int>& table, const Field& section, std::string_view key) {
    for (const Field& entry : section.entriesAt(key)) {
        const auto value = parseInteger(entry.key());
        if (!value || *value < 0 || *value > 1000)
            entry.fail("expected a number from 0 to 1000 before the colon");
        for (const std::string& word : entry.texts())
            table[folded(word)] = *value;
    }
}

std::optional<int> lookUp(const std::unordered_map<std::string, int>& table, std::string_view word) {
    const auto found = table.find(std::string(word));
    return found == table.end() ? std::nullopt : std::optional(found->second);
}

bool continuesNumber(const Tokens& tokens, std::size_t at) {
    return at < tokens.size() && tokens[at].gap != Gap::Pause;
}

} // namespace

void Numerals::add(const Field& section) {
    section.allowOnly({"words", "doubtful", "stems", "multiples", "scales", "links"});
    addTable(words_, section, "words");
    addTable(doubtful_, section, "doubtful");
    addTable(stems_, section, "stems");
    addTable(multiples_, section, "multiples");
    addTable(scales_, section, "scales");
    for (const Field& link : section.listAt("links"))
        links_.push_back(folded(link.text()));
}

std::vector<std::string> Numerals::words() const {
    std::vector<std::string> words;
    for (const Table* table : {&words_, &doubtful_, &multiples_, &scales_}) {
        for (const auto& entry : *table)
            words.push_back(entry.first);
    }
    return words;
}

std::optional<int> Numerals::valueOf(std::string_view word) const {
    if (const auto value = lookUp(words_, word))
        return value;
    constexpr std::size_t shortestCompound = 7;
    constexpr std::size_t longestCompound = 48;
    if (word.size() < shortestCompound || word.size() > longestCompound)
        return std::nullopt;
    const auto part = [this](std::string_view piece) {
        const auto stem = lookUp(stems_, piece);
        return stem ? stem : valueOf(piece);
    };
    for (const int size : {1000, 100}) {
        for (const auto& [scale, value] : scales_) {
            const auto at = value == size ? word.find(scale) : std::string_view::npos;
            if (at == std::string_view::npos)
                continue;
            const std::string_view rest = word.substr(at + scale.size());
            const auto high = at == 0 ? 1 : part(word.substr(0, at));
            const auto low = rest.empty() ? 0 : part(rest);
            return high && low && *high < 1000 && *low < size ? std::optional(*high * size + *low)
                                                              : std::nullopt;
        }
    }
    for (const std::string& link : links_) {
        const auto at = word.find(link, 2);
        if (at == std::string_view::npos)
            continue;
        const auto units = part(word.substr(0, at));
        const auto tens = lookUp(words_, word.substr(at + link.size()));
        if (units && tens && *units < 10 && *tens >= 20)
            return *units + *tens;
    }
    return std::nullopt;
}

std::optional<int> Numerals::valueAt(const Tokens& tokens, std::size_t at) const {
    if (const auto value = valueOf(tokens[at].word))
        return value;
    const auto doubtful = lookUp(doubtful_, tokens[at].word);
    if (!doubtful)
        return std::nullopt;
    const auto isNumberWord = [&](std::size_t i) {
        return i < tokens.size() && (words_.contains(tokens[i].word) || doubtful_.contains(tokens[i].word) ||
                                     multiples_.contains(tokens[i].word));
    };
    return isNumberWord(at - 1) || isNumberWord(at + 1) ? doubtful : std::nullopt;
}

/// A number in words below 100, 1000 or a million, with the token after it.
std::optional<std::pair<int, std::size_t>> Numerals::below(int limit, const Tokens& tokens,
                                                           std::size_t at) const {
    if (limit == 100) {
        const auto value = valueAt(tokens, at);
        if (!value)
            return std::nullopt;
        const bool tens = *value >= 20 && *value < 100 && *value % 10 == 0;
        const int units =
            tens && continuesNumber(tokens, at + 1) ? lookUp(words_, tokens[at + 1].word).value_or(0) : 0;
        return units >= 1 && units <= 9 ? std::pair(*value + units, at + 2) : std::pair(*value, at + 1);
    }
    const int scale = limit == 1000 ? 100 : 1000;
    const auto high = below(scale, tokens, at);
    if (!high || high->first >= 1000 || !continuesNumber(tokens, high->second) ||
        lookUp(scales_, tokens[high->second].word) != scale)
        return high;
    const std::size_t afterScale = high->second + 1;
    const bool linked = continuesNumber(tokens, afterScale) &&
                        std::find(links_.begin(), links_.end(), tokens[afterScale].word) != links_.end();
    const std::size_t lowAt = afterScale + (linked ? 1 : 0);
    const auto low = continuesNumber(tokens, lowAt) ? below(scale, tokens, lowAt) : std::nullopt;
    if (low && low->first > 0 && low->first < scale)
        return std::pair(high->first * scale + low->first, low->second);
    return std::pair(high->first * scale, afterScale);
}

std::optional<Numerals::Spoken> Numerals::numberAt(const Tokens& tokens, std::size_t at) const {
    if (const auto times = lookUp(multiples_, tokens[at].word); times && continuesNumber(tokens, at + 1)) {
        const auto digit =
            tokens[at + 1].inFigures() ? parseInteger(tokens[at + 1].word) : valueAt(tokens, at + 1);
        if (digit && *digit < 10)
            return Spoken{std::string(*times, static_cast<char>('0' + *digit)), at + 2};
    }
    if (const auto number = below(1'000'000, tokens, at))
        return Spoken{std::to_string(number->first), number->second};
    return std::nullopt;
}

Tokens Numerals::apply(const Tokens& tokens) const {
    Tokens merged;
    merged.reserve(tokens.size());
    for (std::size_t at = 0; at < tokens.size();) {
        merged.push_back(tokens[at]);
        const auto number = tokens[at].inFigures() ? std::nullopt : numberAt(tokens, at);
        at = number ? number->end : at + 1;
        if (number) {
            merged.back().digits = number->digits;
            merged.back().span.end = tokens[at - 1].span.end;
        }
    }
    return merged;
}

} // namespace kanal16
