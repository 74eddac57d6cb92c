#include "core/hearing/writing.h"

#include "core/content/text.h"

#include <algorithm>

namespace kanal16::hearing {
namespace {

/// A rival this close makes a word shaky. Between two digits or letters it leaves it unsettled, whatever was
/// due.
constexpr Cost tooClose = 0.5F;
/// A digit or letter that came this hard is shaky too, and so is a repeat that the sound makes this unlikely.
constexpr Cost forcedCharacter = 4, forcedRepeat = 2.5F;
/// A word that came this easily is not shaken by a close rival. One that came this hard is, even by one
/// further off.
constexpr Cost easyWord = 1.2F, guessedWord = 3, guessedRival = 2;
constexpr Cost sureRepeat = 0.4F;
constexpr std::size_t commaFrames = 30;

Millis timeOf(std::size_t frame) {
    return Millis(frame * frameSamples * 1000 / hearingRate);
}

bool spelledAt(const std::vector<HeardWord>& heard, std::size_t at,
               const std::vector<std::string>& spelling) {
    return at + spelling.size() <= heard.size() &&
           std::equal(spelling.begin(), spelling.end(), heard.begin() + at,
                      [](const std::string& key, const HeardWord& word) { return key == folded(word.text); });
}

void respell(std::vector<HeardWord>& heard, const TradeWords& words) {
    for (const TradeWords::Spelling& spelling : words.spellings()) {
        for (std::size_t at = 0; at < heard.size(); ++at) {
            if (!spelledAt(heard, at, spelling.words))
                continue;
            const auto first = heard.begin() + at, end = first + spelling.words.size();
            std::vector<HeardWord> meant(spelling.meant.size(), *first);
            const std::size_t each = ((end - 1)->endFrame - first->firstFrame) / meant.size();
            for (std::size_t i = 0; i < meant.size(); ++i) {
                meant[i].text = spelling.meant[i];
                meant[i].firstFrame += i * each;
                meant[i].endFrame = meant[i].firstFrame + each;
            }
            heard.insert(heard.erase(first, end), meant.begin(), meant.end());
        }
    }
}

/// Where most words are guesses, the decoder is making things up, and even its sure words mean nothing.
void doubtMurkyStretches(std::vector<HeardWord>& heard) {
    constexpr std::size_t stretch = 10;
    constexpr std::ptrdiff_t tooMany = 5;
    std::vector<bool> guessed;
    guessed.reserve(heard.size());
    for (const HeardWord& word : heard)
        guessed.push_back(word.garbled || word.cost > 2);
    for (std::size_t first = 0; first + stretch <= heard.size(); ++first) {
        if (std::count(guessed.begin() + first, guessed.begin() + first + stretch, true) < tooMany)
            continue;
        for (std::size_t at = first - std::min(first, stretch / 2);
             at < std::min(heard.size(), first + stretch + stretch / 2); ++at)
            heard[at].garbled = true;
    }
}

class Writer {
public:
    explicit Writer(const TradeWords& words) : words_(words) {}

    void add(const HeardWord& word, const HeardWord* before, const HeardWord* after) {
        if (before)
            transcript.text += word.firstFrame >= before->endFrame + commaFrames &&
                                       !(isCharacter(*before) && isCharacter(word))
                                   ? ", "
                                   : " ";
        const std::string text = words_.spelled(word.text);
        const Span span{transcript.text.size(), transcript.text.size() + text.size()};
        transcript.text += text;
        transcript.stretches.push_back({span, timeOf(word.firstFrame), timeOf(word.endFrame)});

        bool unclear = word.garbled;
        const bool repeats = before && folded(before->text) == folded(word.text);
        bool shaky =
            word.disputed || words_.isNearlyAName(folded(word.text)) ||
            (isCharacter(word) && (word.total > forcedCharacter || (repeats && word.cost > forcedRepeat)));
        for (const RivalWord& rival : word.rivals) {
            const std::string other = words_.spelled(rival.text);
            if (folded(other) == folded(text))
                continue;
            const bool close = rival.cost < tooClose && isUsual(other) && isUsual(text);
            // Another character in its place, or the next one in place of a repeat, would make another value.
            const bool slipsPast = after && folded(other) == folded(after->text) && !repeats;
            unclear = unclear || (close && isCharacter(word) && isCharacter({other}) && !slipsPast);
            shaky = shaky || (close && word.total > easyWord) ||
                    (rival.cost < guessedRival && word.total > guessedWord);
            // The search knows where a rival branches off, and not where it would have rejoined.
            transcript.rivals.push_back({span, other, rival.cost});
            if (isUsual(other))
                transcript.rivals.push_back({span, join({other, text}, " "), rival.cost});
            if (after && folded(other) == folded(after->text))
                transcript.rivals.push_back({span, "", rival.cost});
        }
        // Whisper's commonest invention is one repeat too many, and the search does not always see the rival.
        if (repeats && isCharacter(word) && word.cost > sureRepeat)
            transcript.rivals.push_back({span, "", forcedRepeat});
        for (const RivalWord& follower : word.followers)
            transcript.rivals.push_back({span, text + ' ' + words_.spelled(follower.text), follower.cost});
        if (unclear)
            transcript.unclear.push_back(span);
        else if (shaky)
            transcript.shaky.push_back(span);
    }

    Transcript transcript;

private:
    bool isUsual(const std::string& word) const { return words_.written(folded(word)).has_value(); }
    bool isCharacter(const HeardWord& word) const { return words_.isCharacter(folded(word.text)); }

    const TradeWords& words_;
};

} // namespace

Transcript writtenDown(std::vector<HeardWord> heard, const TradeWords& words) {
    doubtMurkyStretches(heard);
    respell(heard, words);
    Writer writer(words);
    for (std::size_t i = 0; i < heard.size(); ++i)
        writer.add(heard[i], i > 0 ? &heard[i - 1] : nullptr, i + 1 < heard.size() ? &heard[i + 1] : nullptr);
    return std::move(writer.transcript);
}

} // namespace kanal16::hearing
