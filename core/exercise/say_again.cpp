#include "core/exercise/say_again.h"

#include "core/procedure/attempt.h"

#include <algorithm>
#include <functional>

namespace kanal16 {
namespace {

bool spansOverlap(Span a, Span b) {
    return a.begin < b.end && b.begin < a.end;
}

bool saysPart(const Item& item, Element part) {
    switch (part) {
    case Element::Name:
        return item.is<said::Name>();
    case Element::CallSign:
        return item.is<said::CallSign>();
    case Element::Mmsi:
        return item.is<said::Mmsi>();
    case Element::Position:
        return item.is<said::Position>();
    case Element::Time:
        return item.is<said::Time>();
    case Element::Channel:
        return item.is<said::Channel>();
    case Element::Persons:
        return item.is<said::Persons>();
    default:
        return false;
    }
}

/// The last, since the call that frames an answer comes first.
const Item* lastItemOf(const Reading& reading, const std::function<bool(const Item&)>& test) {
    const auto found = std::find_if(reading.items.rbegin(), reading.items.rend(), test);
    return found == reading.items.rend() ? nullptr : &*found;
}

/// Appends a piece of other words, with the doubts and the clips that belong to it.
void appendPiece(CallWords& to, const CallWords& from, Span piece) {
    const auto moved = [&](Span span) {
        return Span{to.text.size() + std::max(span.begin, piece.begin) - piece.begin,
                    to.text.size() + std::min(span.end, piece.end) - piece.begin};
    };
    for (const Span& span : from.unclear) {
        if (spansOverlap(span, piece))
            to.unclear.push_back(moved(span));
    }
    for (const Clip& clip : from.clips) {
        if (spansOverlap(clip.span, piece))
            to.clips.push_back({moved(clip.span), clip.take, clip.start, clip.end});
    }
    to.text += piece.of(from.text);
}

} // namespace

std::optional<Element> partToRepeat(const Grade& grade) {
    constexpr std::array parts{Element::Name, Element::CallSign, Element::Mmsi,   Element::Position,
                               Element::Time, Element::Channel,  Element::Persons};
    std::optional<Element> first;
    for (const Finding& finding : grade.findings) {
        if (finding.kind != Fault::Unclear)
            continue;
        if (std::find(parts.begin(), parts.end(), finding.element) == parts.end())
            return std::nullopt;
        first = first.value_or(finding.element);
    }
    return first;
}

std::optional<CallWords> withPartRepeated(const CallWords& call, const Grade& grade, Element part,
                                          const CallWords& answer, const RuleBooks& books,
                                          const RuleBook& book, const Facts& facts) {
    const Reading before = readAgainst(call.text, books, book, facts, false);
    const Reading again = readAgainst(answer.text, books, book, facts, false);
    const Item* value = lastItemOf(again, [&](const Item& item) { return saysPart(item, part); });
    // "How many persons?" is well answered by "four".
    const bool bare = !value && part >= Element::Time;
    if (bare)
        value = lastItemOf(again, [](const Item& item) { return item.is<said::Number>(); });
    if (!value)
        return std::nullopt;

    std::vector<Span> gaps;
    for (const Finding& finding : grade.findings) {
        if (finding.kind != Fault::Unclear || finding.element != part)
            continue;
        Span gap = finding.span;
        if (const auto doubt = std::find_if(call.unclear.begin(), call.unclear.end(),
                                            [&](Span span) { return spansOverlap(span, gap); });
            bare && doubt != call.unclear.end())
            gap = *doubt;
        gaps.push_back(gap);
    }
    std::sort(gaps.begin(), gaps.end(), [](Span a, Span b) { return a.begin < b.begin; });

    CallWords mended;
    std::size_t done = 0;
    for (const Span& gap : gaps) {
        if (gap.begin < done)
            continue;
        appendPiece(mended, call, {done, gap.begin});
        // The question was what the name is. How often it was said stays as it was heard.
        const auto* name = value->as<said::Name>();
        const Item* old =
            lastItemOf(before, [&](const Item& item) { return spansOverlap(before.span(item), gap); });
        const auto* oldName = name && old ? old->as<said::Name>() : nullptr;
        if (oldName && oldName->bare.begin > gap.begin) // the ship's type
            appendPiece(mended, call, {gap.begin, oldName->bare.begin});
        for (int saying = 0; saying < (oldName ? old->count : 1); ++saying) {
            mended.text += saying > 0 || gap.empty() ? " " : "";
            appendPiece(mended, answer, name ? name->bare : again.span(*value));
        }
        mended.text += gap.empty() ? " " : "";
        done = gap.end;
    }
    appendPiece(mended, call, {done, call.text.size()});
    return mended;
}

} // namespace kanal16
