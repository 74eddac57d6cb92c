#include "core/hearing/syllables.h"

#include "core/content/text.h"

#include <algorithm>
#include <cmath>

namespace kanal16::hearing {
namespace {

constexpr std::size_t mostSyllables = 60;
constexpr Cost negligible = 15;
/// The share of a figure's chance that goes to "fifty" rather than "five".
constexpr float saidInTens = 0.1F;

/// Latin letters, with the apostrophe of "we're".
bool isSpeakable(std::string_view letters, bool opensWord) {
    if (!opensWord && letters.size() > 1 && letters[0] == '\'')
        letters.remove_prefix(1);
    for (std::size_t at = 0; at < letters.size(); ++at) {
        const char lower = static_cast<char>(letters[at] | 0x20);
        if (letters[at] == '\xC3' && at + 1 < letters.size() && letters[at + 1] != '\x97')
            ++at;
        else if (lower < 'a' || lower > 'z')
            return false;
    }
    return !letters.empty();
}

} // namespace

Syllables::Syllables(const Vocabulary& vocabulary, const TradeWords& words) : sounds_(vocabulary.end() + 1) {
    const auto opening = [&](const std::string& word) { return vocabulary.tokensOf(' ' + word).front(); };
    std::unordered_map<std::string, TokenId> firsts;
    for (TokenId token = 0; token < vocabulary.end(); ++token) {
        const std::string& text = vocabulary.textOf(token);
        const bool opensWord = text.starts_with(' ');
        const std::string_view bare = std::string_view(text).substr(opensWord ? 1 : 0);
        Sound& sound = sounds_[token];
        if (!bare.empty() && allDigits(bare)) {
            sound.digit = opening(words.digits.at(bare[0] - '0'));
            if (bare.size() == 2 && bare[0] != '0')
                sound.ten = opening(words.tens.at(bare[0] - '1'));
        } else if (isSpeakable(bare, opensWord)) {
            sound.same = firsts.try_emplace(lowerCase(text), token).first->second;
            if (const auto alike = words.soundAlikes.find(folded(bare));
                opensWord && alike != words.soundAlikes.end())
                sound.digit = opening(alike->second);
        }
    }
    sounds_.back().same = vocabulary.end();
}

std::vector<Syllable> Syllables::likelyIn(std::span<const float> logChances, bool afterDigit) const {
    struct Pool {
        float chance = 0, largest = 0;
        TokenId token = 0; ///< the spelling that Whisper likes best
    };
    // Thousands of tokens are not negligible at each step, so the pools lie in a table that is kept.
    thread_local std::vector<Pool> pools;
    pools.resize(sounds_.size());
    std::vector<TokenId> filled;
    const auto pour = [&](TokenId token, float chance) {
        if (token == unspoken || sounds_[token].same == unspoken)
            return;
        Pool& pool = pools[sounds_[token].same];
        if (pool.chance == 0)
            filled.push_back(sounds_[token].same);
        pool.chance += chance;
        if (chance > pool.largest)
            pool = {pool.chance, chance, token};
    };
    float best = -1e30F;
    for (std::size_t token = 0; token < sounds_.size(); ++token) {
        if (logChances[token] > best && (sounds_[token].same != unspoken || sounds_[token].digit != unspoken))
            best = logChances[token];
    }
    float total = 0;
    for (TokenId token = 0; token < std::ssize(sounds_); ++token) {
        const Sound& sound = sounds_[token];
        if (logChances[token] < best - negligible || (sound.same == unspoken && sound.digit == unspoken))
            continue;
        const float chance = std::exp(logChances[token] - best);
        total += chance;
        pour(token, chance);
        if (sound.same == unspoken || afterDigit)
            pour(sound.digit, chance);
        pour(sound.ten, chance * saidInTens);
    }

    const auto kept = filled.begin() + std::min(filled.size(), mostSyllables);
    std::partial_sort(filled.begin(), kept, filled.end(),
                      [](TokenId a, TokenId b) { return pools[a].chance > pools[b].chance; });
    std::vector<Syllable> likely;
    likely.reserve(mostSyllables + 1);
    for (auto pool = filled.begin(); pool != kept; ++pool)
        likely.push_back({pools[*pool].token, -std::log(pools[*pool].chance / total)});
    for (const TokenId pool : filled)
        pools[pool] = {};
    const TokenId end = static_cast<TokenId>(sounds_.size()) - 1;
    if (std::none_of(likely.begin(), likely.end(), [&](const Syllable& one) { return one.token == end; }))
        likely.push_back({end, best - logChances[end]});
    return likely;
}

} // namespace kanal16::hearing
