#include "core/language/slips.h"

#include <algorithm>
#include <array>

namespace kanal16 {
namespace {

/// Only from this length on may a word have two slips.
constexpr std::size_t shortestMisspelt = 9;

/// The likeliest first.
enum class Slip { Swap, Doubling, Ending, Omission, NearLetter, Spelling, None };

bool isVowel(char letter) {
    return std::string_view("aeiouy").find(letter) != std::string_view::npos;
}

bool soundAlike(char a, char b) {
    static constexpr auto families = std::to_array<std::string_view>({"aeiouy", "ck", "csz", "dt", "fv"});
    return std::any_of(families.begin(), families.end(), [&](std::string_view family) {
        return family.find(a) != std::string_view::npos && family.find(b) != std::string_view::npos;
    });
}

bool neighbouringKeys(char a, char b) {
    constexpr std::string_view rows = " qwertyuiop asdfghjkl zxcvbnm ";
    const std::size_t at = rows.find(a);
    return at != std::string_view::npos && a != ' ' && (rows[at - 1] == b || rows[at + 1] == b);
}

/// What is left when doubled letters count once and all vowels alike: "asistence" is "assistance".
std::string outlineOf(std::string_view word) {
    std::string outline;
    for (const char letter : word) {
        const char sound = isVowel(letter) ? 'a' : letter;
        if (!outline.ends_with(sound))
            outline += sound;
    }
    return outline;
}

bool doublesNeighbour(std::string_view word, std::size_t at) {
    return at > 0 && word[at] == word[at - 1];
}

/// `at` is where the two first differ.
Slip singleSlip(std::string_view typed, std::string_view word, std::size_t at) {
    constexpr std::size_t shortestDoubled = 5;
    constexpr std::size_t shortestGarbled = 6;
    const bool longEnough = word.size() >= shortestGarbled;
    if (typed.size() == word.size()) {
        if (typed.substr(at + 1) != word.substr(at + 1))
            return Slip::Swap;
        const bool near = soundAlike(typed[at], word[at]) || neighbouringKeys(typed[at], word[at]);
        return near && longEnough ? Slip::NearLetter : Slip::None;
    }
    const bool added = typed.size() > word.size();
    if (doublesNeighbour(added ? typed : word, at))
        return word.size() >= shortestDoubled ? Slip::Doubling : Slip::None;
    if (!longEnough)
        return Slip::None;
    if (!added)
        return Slip::Omission;
    if (at == word.size())
        return Slip::Ending;
    const bool brushed = neighbouringKeys(typed[at], typed[at - 1]) || neighbouringKeys(typed[at], word[at]);
    return brushed || isVowel(typed[at]) ? Slip::NearLetter : Slip::None;
}

Slip slipBetween(std::string_view typed, std::string_view word) {
    const std::size_t at = std::ranges::mismatch(typed, word).in1 - typed.begin();
    if (withinSlips(typed, word, 1))
        return singleSlip(typed, word, at);
    if (word.size() < shortestMisspelt)
        return Slip::None;
    if (at == word.size() && typed[at] == 'e')
        return Slip::Ending;
    return withinSlips(typed, word, 2) && outlineOf(typed) == outlineOf(word) ? Slip::Spelling : Slip::None;
}

std::bitset<32> lettersOf(std::string_view word) {
    std::bitset<32> letters;
    for (const char letter : word)
        letters.set(static_cast<unsigned char>(letter) % letters.size());
    return letters;
}

constexpr std::size_t shortestMended = 4;

} // namespace

bool withinSlips(std::string_view a, std::string_view b, int slips) {
    while (!a.empty() && !b.empty() && a[0] == b[0]) {
        a.remove_prefix(1);
        b.remove_prefix(1);
    }
    if (a.empty() || b.empty())
        return std::ssize(a) + std::ssize(b) <= slips;
    if (slips == 0)
        return false;
    const bool swapped = a.size() > 1 && b.size() > 1 && a[0] == b[1] && a[1] == b[0];
    return withinSlips(a.substr(1), b, slips - 1) || withinSlips(a, b.substr(1), slips - 1) ||
           withinSlips(a.substr(1), b.substr(1), slips - 1) ||
           (swapped && withinSlips(a.substr(2), b.substr(2), slips - 1));
}

void SlipMender::add(const std::string& word) {
    if (word.size() < shortestMended)
        return;
    std::vector<KnownWord>& alike = words_[{word[0], word.size()}];
    if (std::none_of(alike.begin(), alike.end(), [&](const KnownWord& entry) { return entry.word == word; }))
        alike.push_back({word, lettersOf(word)});
}

const std::string* SlipMender::meantBy(std::string_view typed) const {
    if (typed.size() < shortestMended)
        return nullptr;
    const std::string* best = nullptr;
    Slip likeliest = Slip::None;
    const auto typedLetters = lettersOf(typed);
    const auto end = words_.upper_bound({typed[0], typed.size() + 2});
    for (auto alike = words_.lower_bound({typed[0], typed.size() - 2}); alike != end; ++alike) {
        for (const auto& [word, letters] : alike->second) {
            if ((letters ^ typedLetters).count() > (word.size() >= shortestMisspelt ? 4U : 2U))
                continue;
            if (word == typed)
                return &word;
            if (const Slip slip = slipBetween(typed, word); slip < likeliest) {
                likeliest = slip;
                best = &word;
            }
        }
    }
    return best;
}

} // namespace kanal16
