#include "core/hearing/search.h"

#include "core/content/text.h"
#include "core/hearing/readings.h"

#include <algorithm>
#include <cmath>

namespace kanal16::hearing {
namespace {

// Lengths are in frames of 10 ms.
/// Parts the speech from the rest of the window.
constexpr std::size_t partingSilence = 100;
constexpr std::size_t beamWidth = 4;
constexpr Cost beamDepth = 7;
/// Readings this near to each other in time are compared.
constexpr std::size_t abreast = 14;
/// No one speaks faster, so more tokens than this allows are a loop.
constexpr std::size_t framesForAToken = 7;

/// Of the cost of wording: what is given back where free speech begins, and what counts within it.
constexpr float firstRefund = 0.4F, freeShare = 0.5F;

/// For a word that takes no time, as happens when the decoder loops.
constexpr Cost heardAgain = 5;
constexpr std::size_t shortestWord = 6, shortestRepeat = 14;
constexpr std::size_t longWord = 10;     ///< in letters
constexpr std::size_t longestRepeat = 3; ///< in words

/// Two readings that are at the same words at the same time. What follows says nothing about how they got
/// there.
bool haveMet(const Node& a, const Node& b) {
    return a.before == b.before &&
           std::max(a.frame, b.frame) - std::min(a.frame, b.frame) <= 2 * momentFrames &&
           sameIgnoringCase(a.word, b.word);
}

class Search {
public:
    Search(const Piece& piece, const SearchContext& context)
        : piece_(piece), context_(context), words_(context.words), coverage_(piece.loud) {}

    Reading run() {
        std::vector<Prediction> predictions = open();
        std::vector<int> beam{0};
        const auto mostTokens = static_cast<int>(piece_.frames() / framesForAToken + 3);
        const int mostSteps = steps_ + 2 * mostTokens * static_cast<int>(beamWidth);
        while (true) {
            for (std::size_t i = 0; i < beam.size(); ++i) {
                if (nodes_[beam[i]].depth <= mostTokens)
                    extend(beam[i], predictions[i]);
            }
            prune();
            beam = takeEarliest();
            if (beam.empty() || steps_ > mostSteps)
                return readingUpTo(best_, nodes_, piece_, context_);
            std::vector<DecoderStep> steps;
            for (const int at : beam) {
                steps.push_back({nodes_[at].token, nodes_[nodes_[at].parent].step});
                nodes_[at].step = steps_++;
            }
            predictions = context_.network.decode(steps);
        }
    }

private:
    std::vector<Prediction> open() {
        const std::size_t frames =
            std::min(windowFrames, (piece_.frames() + partingSilence) / momentFrames * momentFrames);
        context_.network.encode(levelled(melOf(piece_.samples, frames)));
        const Vocabulary& vocabulary = context_.vocabulary;
        TokenIds manner = vocabulary.tokensOf(' ' + words_.manner);
        manner.resize(std::min(manner.size(), longestText / 2));
        std::vector<DecoderStep> steps;
        for (const TokenId token : vocabulary.opening(words_.language, manner))
            steps.push_back({token, steps_++ - 1, false});
        steps.back().predicts = true;
        nodes_.push_back({.step = steps_ - 1});
        return context_.network.decode(steps);
    }

    bool isEnd(const Node& node) const { return node.token == context_.vocabulary.end(); }

    /// The tokens with which the last word, or the last few, would be said again.
    std::vector<TokenId> repeatsAfter(int at) const {
        std::vector<TokenId> openers;
        for (; at > 0 && openers.size() < longestRepeat; at = nodes_[at].parent) {
            if (nodes_[at].opensWord)
                openers.push_back(nodes_[at].token);
        }
        return openers;
    }

    /// What the choice of words adds to a reading's cost.
    Cost costOfWording(const Node& from, const Node& next) const {
        const std::string last = folded(from.word);
        const Cost paid = last.empty() ? 0 : words_.costOfStart(from.before, last);
        const Cost closed = next.opensWord && !last.empty() ? words_.costOf(from.before, last) : 0;
        // Strange words would otherwise run together, to be paid for once.
        const Cost runOn =
            !next.opensWord && next.word.size() > longWord && words_.completed(folded(next.word)).empty()
                ? 1.5F
                : 0;
        return closed - paid + runOn + (isEnd(next) ? 0 : words_.costOfStart(next.before, folded(next.word)));
    }

    /// The tokens that may follow, with the costs of their sound and their wording.
    std::vector<Node> childrenOf(int at, std::span<const float> logChances) const {
        const Node& from = nodes_[at];
        const std::string last = folded(from.word);
        const bool free = !last.empty() && words_.costOfStart(from.before, last) > TradeWords::usual;
        std::vector<Node> children;
        float chance = 0, favouredChance = 1e-30F;
        for (const Syllable& syllable : context_.syllables.likelyIn(logChances, words_.leadsToDigit(last))) {
            Node& next =
                children.emplace_back(Node{at, syllable.token, from.depth + 1, from.cost + syllable.cost});
            const std::string text = isEnd(next) ? " " : context_.vocabulary.textOf(next.token);
            next.opensWord = at == 0 || text.starts_with(' ');
            next.word = (next.opensWord ? "" : from.word) + std::string(trimmed(text));
            next.before = next.opensWord ? last : from.before;
            next.ofSound = syllable.cost;
            const Cost wording = (free ? freeShare : 1) * costOfWording(from, next);
            next.cost += wording;
            chance += std::exp(-syllable.cost);
            favouredChance += std::exp(-syllable.cost - wording);
        }
        // The trade's words may tip a close choice, but must not drown out clear speech. So what all choices
        // have to pay is given back: in part where free speech begins, and in full within it.
        const Cost refund = (free ? 1 : firstRefund) * std::log(chance / favouredChance);
        for (Node& next : children)
            next.cost -= refund;
        return children;
    }

    /// The later tokens of a word can drift into the next one, and hide that it was left out.
    std::size_t leftOutInWord(const Node& last, std::size_t end) const {
        return last.opensWord || last.word.empty() || words_.isSaidInLetters(last.word)
                   ? 0
                   : coverage_.leftOut(last.wordFrame, end, framesFor(last.word));
    }

    Place placed(const Node& last, std::size_t frame, std::size_t room) const {
        std::size_t leftOut =
            std::max(coverage_.leftOut(last.frame, frame, room), leftOutInWord(last, frame));
        if (last.later && coverage_.loudBetween(last.later->frame, frame) >= shortestRepeat)
            leftOut =
                std::min(leftOut, last.later->leftOut + coverage_.leftOut(last.later->frame, frame, room));
        return {frame, leftOut};
    }

    /// Places the tokens in the sound, and charges for speech that is left out and for words that take no
    /// time.
    void extend(int at, const Prediction& prediction) {
        nodes_[at].firstChild = static_cast<int>(nodes_.size());
        const Node from = nodes_[at];
        const std::size_t room = at == 0 ? 0 : framesFor(context_.vocabulary.textOf(from.token));
        const std::size_t attended = coverage_.attended(prediction.attention, from.frame, piece_.frames());
        const std::size_t attendedNearby =
            coverage_.attended(prediction.attention, from.frame, from.frame + room);
        const std::vector<TokenId> repeats = repeatsAfter(at);
        for (Node& next : childrenOf(at, prediction.logChances)) {
            next.frame = isEnd(next) ? piece_.frames() : next.opensWord ? attended : attendedNearby;
            const auto soundsLikeNext = [&](TokenId token) {
                return context_.syllables.soundAlike(token, next.token);
            };
            const bool repeat = next.opensWord && std::any_of(repeats.begin(), repeats.end(), soundsLikeNext);
            const auto place = [&](std::size_t frame) { return placed(from, frame, room); };
            if (next.opensWord) {
                const Place looked = place(next.frame);
                // Whisper is apt to look past a repeat, to the word after it. But the word before may just be
                // long.
                const bool lookedPast = repeat && coverage_.leftOut(from.frame, next.frame, room) > 0;
                const Place taken = lookedPast ? place(coverage_.nextStart(from.frame, next.frame)) : looked;
                next.frame = taken.frame;
                next.leftOut = taken.leftOut;
                if (lookedPast)
                    next.later =
                        Place{looked.frame, looked.leftOut - std::min(looked.leftOut, taken.leftOut)};
            }
            next.cost += frameLeftOut * static_cast<Cost>(next.leftOut);
            next.wordFrame = next.opensWord ? next.frame : from.wordFrame;
            next.repeats = next.opensWord ? repeat : from.repeats;
            const std::size_t letters = from.word.size();
            const std::size_t least = from.repeats            ? std::min<std::size_t>(3 * letters, 24)
                                      : repeat || letters > 2 ? shortestWord
                                                              : 0;
            if (next.opensWord && coverage_.loudBetween(from.wordFrame, next.frame) < least)
                next.cost += heardAgain;

            if (!isEnd(next))
                open_.push_back(static_cast<int>(nodes_.size()));
            else if (best_ == 0 || next.cost < nodes_[best_].cost)
                best_ = static_cast<int>(nodes_.size());
            nodes_.push_back(std::move(next));
        }
    }

    /// A reading gives way only to cheaper ones that have come as far in the sound. Otherwise one that lags
    /// would oust the right one wherever that meets a hard word.
    void prune() {
        std::stable_sort(open_.begin(), open_.end(),
                         [&](int a, int b) { return nodes_[a].cost < nodes_[b].cost; });
        std::vector<int> kept;
        for (const int at : open_) {
            const Node& node = nodes_[at];
            std::size_t ahead = 0;
            bool beaten = node.cost >= nodes_[best_].cost;
            for (const int other : kept) {
                const Node& better = nodes_[other];
                const bool asFar = better.frame + abreast >= node.frame;
                ahead += asFar ? 1 : 0;
                beaten = beaten || haveMet(better, node) || (asFar && better.cost + beamDepth < node.cost);
            }
            if (!beaten && ahead < beamWidth)
                kept.push_back(at);
        }
        open_ = std::move(kept);
    }

    /// The others wait for these to catch up.
    std::vector<int> takeEarliest() {
        std::size_t earliest = piece_.frames();
        for (const int at : open_)
            earliest = std::min(earliest, nodes_[at].frame);
        const auto waiting = std::stable_partition(
            open_.begin(), open_.end(), [&](int at) { return nodes_[at].frame <= earliest + abreast; });
        std::vector<int> beam(open_.begin(), waiting);
        open_.erase(open_.begin(), waiting);
        return beam;
    }

    const Piece& piece_;
    const SearchContext& context_;
    const TradeWords& words_;
    Coverage coverage_;
    std::vector<Node> nodes_;
    std::vector<int> open_; ///< readings that may go on
    int steps_ = 0;
    int best_ = 0; ///< the cheapest reading that has ended
};

/// Whisper passes over repeats and over a change of voice, but hardly over the start of a recording. So where
/// it left something out, the sound is cut and both parts are heard again.
std::vector<HeardWord> wordsOf(const Piece& piece, const SearchContext& context, int cutsLeft) {
    const Reading whole = Search(piece, context).run();
    if (!whole.cut || cutsLeft == 0 || whole.words.empty())
        return whole.words;
    std::vector<HeardWord> words = Search(piece.part(0, *whole.cut), context).run().words;
    const std::vector<HeardWord> rest =
        wordsOf(piece.part(*whole.cut, piece.frames()), context, cutsLeft - 1);
    words.insert(words.end(), rest.begin(), rest.end());
    return words.size() >= whole.words.size() ? words : whole.words;
}

} // namespace

std::vector<HeardWord> wordsOf(const Piece& piece, const SearchContext& context) {
    return wordsOf(piece, context, 2);
}

} // namespace kanal16::hearing
