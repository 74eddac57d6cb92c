#include "core/procedure/unclear.h"

#include <algorithm>

namespace kanal16 {
namespace {

/// Words that have to be heard again before they can be judged.
struct Query {
    Element element;
    Span span;
    Severity severity; ///< what is at stake
};

/// What a value that reads as right would cost if it had been misheard.
std::optional<Severity> stakeOf(Element element) {
    using enum Element;
    switch (element) {
    case Name:
    case CallSign:
    case Mmsi:
    case Casualty:
    case Addressee:
    case Position:
    case Channel:
        return Severity::Critical;
    case Signal:
    case Time:
    case Persons:
        return Severity::Major;
    default:
        return std::nullopt;
    }
}

bool isSaidInFigures(Element element) {
    using enum Element;
    return element == CallSign || element == Mmsi || element == Position || element == Time ||
           element == Channel;
}

class Doubts {
public:
    Doubts(const Review& review, const std::vector<Span>& unclear)
        : words_(review.attempt.reading.words), doubted_(words_.size()), taken_(words_.size()) {
        for (const Span& span : unclear)
            eachTokenOf(span, [&](std::size_t at) { doubted_[at] = true; });
        for (const Mark& mark : review.marks()) {
            if (mark.fault)
                continue;
            sound_.push_back(mark);
            eachTokenOf(mark.span, [&](std::size_t at) { taken_[at] = true; });
        }
    }

    /// The words to ask for, when the fault may come from them.
    std::optional<Span> behind(const Finding& fault) const {
        if (fault.span.empty())
            return inPlaceOf(fault);
        const Span whole = grown(fault.span, fault.element);
        return anyDoubted(whole, false) ? std::optional(whole) : std::nullopt;
    }

    /// Whether the element was also said rightly, and heard for certain.
    bool isConfirmed(Element element) const {
        return std::any_of(sound_.begin(), sound_.end(), [&](const Mark& mark) {
            return mark.element == element && !anyDoubted(mark.span, false);
        });
    }

    /// Values that read as right, but were not heard for certain.
    std::vector<Query> unconfirmed() const {
        std::vector<Query> queries;
        for (const Mark& mark : sound_) {
            const auto stake = stakeOf(mark.element);
            if (stake && !(mark.element == Element::Name && isConfirmed(Element::Name)) &&
                anyDoubted(mark.span, isSaidInFigures(mark.element) || mark.element == Element::Persons))
                queries.push_back({mark.element, mark.span, *stake});
        }
        return queries;
    }

private:
    template <typename Action>
    void eachTokenOf(Span span, const Action& action) const {
        for (std::size_t at = tokenFrom(span.begin); at < words_.size() && words_[at].span.begin < span.end;
             ++at)
            action(at);
    }

    std::size_t tokenFrom(std::size_t byte) const {
        const Tokens& tokens = words_.tokens();
        return std::partition_point(tokens.begin(), tokens.end(),
                                    [&](const Token& token) { return token.span.end <= byte; }) -
               tokens.begin();
    }

    bool carriesValue(std::size_t at) const {
        return words_.isNumeral(at) || words_.find(at, Cue::Letter) || words_.find(at, Cue::Hemisphere) ||
               words_.find(at, Cue::Compass);
    }

    bool anyDoubted(Span span, bool valuesOnly) const {
        bool found = false;
        eachTokenOf(span, [&](std::size_t at) {
            found = found || (doubted_[at] && (!valuesOnly || carriesValue(at)));
        });
        return found;
    }

    bool mayBelongTo(Element element, std::size_t at) const {
        if (taken_[at])
            return false;
        const bool unit = words_.find(at, Cue::Degrees) || words_.find(at, Cue::Minutes) ||
                          words_.find(at, Cue::Decimal) || words_.find(at, Cue::Miles);
        return doubted_[at] || (isSaidInFigures(element) && carriesValue(at)) ||
               (element == Element::Position && unit);
    }

    /// A misheard word breaks a value into pieces, of which the finding has only one.
    Span grown(Span span, Element element) const {
        std::size_t first = tokenFrom(span.begin);
        std::size_t end = first;
        eachTokenOf(span, [&](std::size_t at) { end = at + 1; });
        if (first == end)
            return span;
        while (first > 0 && mayBelongTo(element, first - 1))
            --first;
        while (end < words_.size() && mayBelongTo(element, end))
            ++end;
        return words_.span(first, end);
    }

    /// Doubted words where the missing ones belong. The parts of a message may stand anywhere after the call.
    std::optional<Span> inPlaceOf(const Finding& missing) const {
        const bool floats = missing.element == Element::Nature || missing.element == Element::Assistance ||
                            missing.element == Element::Content || missing.element == Element::Persons;
        for (std::size_t at = tokenFrom(missing.span.begin); at < words_.size() && (floats || !taken_[at]);
             ++at) {
            if (doubted_[at] && !taken_[at])
                return grown(words_[at].span, missing.element);
        }
        // Misheard words may have been read as the end of what comes before them.
        const std::size_t before = tokenFrom(missing.span.begin) - 1;
        if (before < words_.size() && doubted_[before] && !taken_[before])
            return words_[before].span;
        // The closing word belongs after the last word, which may be all that was heard of it.
        const std::size_t last = words_.size() - 1;
        if (missing.element == Element::Closing && words_.size() > 0 && doubted_[last] && !taken_[last])
            return words_[last].span;
        return std::nullopt;
    }

    const Words& words_;
    std::vector<bool> doubted_;
    std::vector<bool> taken_; ///< by something that was rightly said
    std::vector<Mark> sound_;
};

/// The same words are asked for once, as the element that matters most.
std::vector<Query> withoutOverlaps(std::vector<Query> queries) {
    std::stable_sort(queries.begin(), queries.end(),
                     [](const Query& a, const Query& b) { return a.severity > b.severity; });
    std::vector<Query> apart;
    for (const Query& query : queries) {
        if (std::none_of(apart.begin(), apart.end(), [&](const Query& other) {
                return other.span.begin < query.span.end && query.span.begin < other.span.end;
            }))
            apart.push_back(query);
    }
    return apart;
}

} // namespace

Grade gradeWithDoubts(const Review& review, const std::vector<Span>& unclear) {
    const Scale& scale = review.attempt.book.scale;
    const Doubts doubts(review, unclear);
    std::vector<Query> queries = doubts.unconfirmed();
    const int atStake = 100 - scale.score(queries);
    // No operator asks for a name that came through once, because it was blurred another time.
    std::vector<Finding> atWorst = review.findings();
    for (Finding& finding : atWorst) {
        if (finding.element == Element::Name && doubts.behind(finding) && doubts.isConfirmed(Element::Name))
            finding.severity = std::min(finding.severity, Severity::Minor);
    }
    bool passesAtWorst = scale.verdict(scale.score(atWorst) - atStake) == Verdict::Pass;

    Review certain = review;
    certain.retract([&](const Finding& finding) {
        const auto words = doubts.behind(finding);
        if (!words || finding.severity == Severity::Note)
            return words.has_value();
        // What reads as a missing call sign may have been a wrong one.
        const bool mayHideWorse =
            isSaidInFigures(finding.element) && stakeOf(finding.element) == Severity::Critical;
        passesAtWorst = passesAtWorst && !mayHideWorse;
        queries.push_back({finding.element, *words, mayHideWorse ? Severity::Critical : finding.severity});
        return true;
    });
    Grade result{.findings = certain.findings(), .marks = certain.marks()};
    result.score = scale.score(result.findings);
    result.verdict = scale.verdict(result.score);
    if (result.verdict == Verdict::Pass && !passesAtWorst)
        result.verdict = Verdict::Repeat;

    queries = withoutOverlaps(std::move(queries));
    // The lesser ones may well stop mattering once the critical ones are settled.
    if (result.verdict == Verdict::Repeat && !queries.empty() && queries[0].severity == Severity::Critical)
        std::erase_if(queries, [](const Query& query) { return query.severity != Severity::Critical; });
    std::sort(queries.begin(), queries.end(),
              [](const Query& a, const Query& b) { return a.span.begin < b.span.begin; });
    for (const Query& query : queries)
        result.findings.push_back(
            {query.element, Fault::Unclear, Severity::Note, query.span,
             review.say(result.verdict == Verdict::Repeat ? "note.say-again" : "note.unclear",
                        {{"what", review.say("what." + std::string(nameOf(query.element)))}})});
    return result;
}

} // namespace kanal16
