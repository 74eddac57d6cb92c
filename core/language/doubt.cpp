#include "core/language/doubt.h"

#include "core/language/stance.h"
#include "core/maritime/trouble.h"

#include <algorithm>

namespace kanal16 {
namespace {

class DoubtFinder {
public:
    DoubtFinder(const Mention& mention, const Words& words, const Clauses& clauses)
        : mention_(mention), words_(words),
          clauses_(clauses), clause_{clauses.at(mention.first).first, clauses.at(mention.end - 1).end} {}

    bool finds() const {
        const Cue kind = mention_.what.kind;
        if (kind == Cue::Help || kind == Cue::Thing)
            return false;
        if (hasStrayDenial() || has(Cue::Retracts, clauses_.around(mention_.first)) ||
            has(Cue::Counterfactual, sentence()) || (!is(Nature::Medical) && isAboutLifeAshore()))
            return true;
        if (kind == Cue::Nature)
            return isWhatHelpIsOfferedFor() || mayBeTakenBack();
        if (kind == Cue::Hazard)
            return isLandmark() || has(Cue::Hedge, before(4));
        return kind == Cue::Request ? isIdleRemark() : has(Cue::Hedge, {clause_.first, mention_.first});
    }

private:
    bool is(Nature nature) const { return mention_.what == Meaning{Cue::Nature, static_cast<int>(nature)}; }
    bool has(Cue cue, TokenRange range) const { return clauses_.find(words_, range, cue).has_value(); }

    /// Up to so many words of the clause on each side.
    TokenRange within(TokenRange words, std::size_t reach) const {
        return {std::max(clause_.first, words.first - std::min(words.first, reach)),
                std::min(clause_.end, words.end + reach)};
    }
    TokenRange before(std::size_t reach) const { return {within(mention_, reach).first, mention_.first}; }

    TokenRange sentence() const {
        TokenRange range = clauses_.around(mention_.first);
        const std::size_t own = clauses_.at(mention_.first).sentence;
        while (clauses_.at(range.first).sentence != own)
            range.first = clauses_.at(range.first).end;
        while (clauses_.at(range.end - 1).sentence != own)
            range.end = clauses_.at(range.end - 1).first;
        return range;
    }

    /// "Fire on board no assistance required" denies only the help.
    bool hasHelpIn(TokenRange range) const {
        for (std::size_t at = range.first; at < std::min(range.end, clause_.end); ++at) {
            if (const Clauses::Claim* claim = clauses_.claimAt(at); claim && claim->what.kind == Cue::Help)
                return true;
        }
        return false;
    }

    bool hasStrayDenial() const {
        const bool news = mention_.what.kind == Cue::Nature || mention_.what.kind == Cue::Hazard;
        if (!news && clauses_.at(mention_.end - 1).question)
            return false;
        const TokenRange near = within(mention_, 8);
        for (std::size_t at = near.first; at < near.end; ++at) {
            const Hit* negator =
                clauses_.isFree(at) && !clauses_.claimAt(at) ? words_.find(at, Cue::Negator) : nullptr;
            if (!negator || (at >= mention_.end &&
                             hasHelpIn({mention_.end, words_.skipAll(negator->end, Cue::Transparent) + 1})))
                continue;
            // "No wind", "nobody hurt": it has a thing of its own to deny.
            std::size_t next = negator->end;
            while (next < clause_.end && !clauses_.claimAt(next) && words_.covers(next, Cue::Linking))
                ++next;
            const Clauses::Claim* claim = next < clause_.end ? clauses_.claimAt(next) : nullptr;
            const bool deniesOther =
                claim ? claim->what != mention_.what &&
                            (claim->what.kind == Cue::Nature) == (mention_.what.kind == Cue::Nature)
                      : next < clause_.end && words_.find(at, Cue::NoneOf) && !words_.find(next, Cue::Want);
            const bool helpless = (news || (at >= mention_.end && mention_.what.kind == Cue::Request)) &&
                                  has(Cue::Inability, within({at, negator->end}, 4));
            if (!deniesOther && !helpless && !words_.find(words_.skip(next, Cue::Indefinite), Cue::Unreal))
                return true;
        }
        return false;
    }

    /// There, the words of the sea mean other things.
    bool isAboutLifeAshore() const {
        const auto at = clauses_.find(words_, within(mention_, 5), Cue::Idle);
        return at && !(mention_.holds(*at) && words_.covers(*at, mention_.what.kind));
    }

    /// "We offer a tow to any boat that has broken down."
    bool isWhatHelpIsOfferedFor() const {
        const auto offer = clauses_.find(words_, sentence(), Cue::Volunteers);
        return offer && (clause_.holds(*offer) || !has(Cue::Own, clause_));
    }

    /// "We had a fire, but my wife …": what follows may be its end, in words that the lexicon lacks. Whoever
    /// still has the trouble asks for help.
    bool mayBeTakenBack() const {
        const TokenRange near = clauses_.around(mention_.first);
        bool contrast = false;
        bool unknown = false;
        for (std::size_t at = near.first; at < near.end; ++at) {
            const Clauses::Claim* claim = clauses_.claimAt(at);
            if (claim && claim->what.kind == Cue::Help && !isDeniedAt(claim->words.first, words_, clauses_))
                return false;
            contrast =
                contrast || (at >= mention_.end && clauses_.isFree(at) && words_.find(at, Cue::Contrast));
            unknown = unknown || (at >= clause_.end && clauses_.isUnexplained(words_, at));
        }
        return contrast && unknown && !is(Nature::Medical) && !is(Nature::Collision);
    }

    /// "We are close to the red buoy."
    bool isLandmark() const {
        const auto near = clauses_.find(words_, before(5), Cue::Near);
        return near && !has(Cue::Indefinite, {*near, mention_.first}) &&
               !has(Cue::Afloat, {*near, mention_.end}) && !has(Cue::Observes, clause_) &&
               !has(Cue::Beside, {*near, *near + 1});
    }

    /// "Fine weather today", "our berth is free": nothing in the clause itself asks.
    bool isIdleRemark() const {
        if (clauses_.at(mention_.end - 1).question || has(Cue::Want, clause_) ||
            words_.find(clause_.first, Cue::Inversion))
            return false;
        const auto ask = clauses_.find(words_, clause_, Cue::Ask);
        if (ask && words_.skip(*ask, Cue::Term) != words_.size())
            return false;
        bool described =
            words_.follows(mention_.first, Cue::Possessive) && words_.follows(mention_.first, Cue::Own);
        const bool ledUpTo = has(Cue::Own, {clause_.first, mention_.first}) ||
                             has(Cue::Want, {sentence().first, mention_.first}) ||
                             words_.find(mention_.first, Cue::Ask);
        for (std::size_t at = before(2).first; at < mention_.first && !ledUpTo; ++at)
            described =
                described || (clauses_.isUnexplained(words_, at) && !words_.covers(at, Cue::Particular));
        return described;
    }

    const Mention& mention_;
    const Words& words_;
    const Clauses& clauses_;
    TokenRange clause_;
};

} // namespace

bool isInDoubt(const Mention& mention, const Words& words, const Clauses& clauses) {
    return DoubtFinder(mention, words, clauses).finds();
}

} // namespace kanal16
