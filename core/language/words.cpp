#include "core/language/words.h"

namespace kanal16 {
namespace {

constexpr std::size_t maxFigureDigits = 7;

bool runTogether(const Token& first, const Token& second) {
    if (first.inFigures() != second.inFigures())
        return false;
    return !first.inFigures() || (first.digits.size() == 1 && second.digits.size() == 1);
}

} // namespace

double Figure::value() const {
    double number = 0;
    for (const char digit : whole)
        number = number * 10 + (digit - '0');
    double place = 1;
    for (const char digit : fraction) {
        place /= 10;
        number += (digit - '0') * place;
    }
    return number;
}

Words::Words(Tokens tokens, const Lexicon& lexicon) : tokens_(std::move(tokens)), lexicon_(&lexicon) {
    hits_.reserve(size() + 1);
    cues_.resize(size());
    covered_.resize(size());
    for (std::size_t at = 0; at < size(); ++at) {
        hits_.push_back(lexicon.hitsAt(tokens_, at));
        for (const Hit& hit : hits_.back()) {
            cues_[at].set(static_cast<std::size_t>(hit.cue));
            for (std::size_t part = at; part < hit.end; ++part) {
                if (part - at >= 32 || (hit.skipped >> (part - at) & 1U) == 0)
                    covered_[part].set(static_cast<std::size_t>(hit.cue));
            }
        }
    }
    hits_.emplace_back();
    figures_.reserve(maxFigureDigits * std::count_if(tokens_.begin(), tokens_.end(),
                                                     [](const Token& token) { return token.isNumeral(); }));
    for (std::size_t at = 0; at <= size(); ++at) {
        firstFigure_.push_back(figures_.size());
        readFigures(at);
    }
}

const Hit* Words::longestHit(std::size_t at, Cue cue) const {
    const Hit* longest = nullptr;
    for (const Hit& hit : hits(at)) {
        if (hit.cue == cue && (!longest || hit.end > longest->end))
            longest = &hit;
    }
    return longest;
}

bool Words::skips(std::size_t at, const Hit& hit, Cue cue) const {
    for (std::uint32_t skipped = hit.skipped; skipped != 0; skipped >>= 1U, ++at) {
        if ((skipped & 1U) != 0 && find(at, cue))
            return true;
    }
    return false;
}

std::size_t Words::skipAll(std::size_t at, Cue cue) const {
    // The bound keeps reading linear on a text that is nothing but such words.
    for (int skipped = 0; skipped < 5; ++skipped)
        at = skip(at, cue);
    return at;
}

bool Words::follows(std::size_t at, Cue cue) const {
    for (std::size_t back = 1; back <= 4 && back <= at; ++back) {
        if (skip(at - back, cue) == at)
            return true;
    }
    return false;
}

std::vector<Figure> Words::decimals(std::size_t at) const {
    const std::size_t first = gap(at) == Gap::Point ? at : skip(at, Cue::Decimal);
    std::vector<Figure> found;
    if (first == at && gap(at) != Gap::Point)
        return found;
    Figure figure;
    for (std::size_t i = first; isNumeral(i) && figure.fraction.size() < 6; ++i) {
        if (i > first && (tokens_[i].inFigures() && tokens_[i].digits.size() > 1))
            break;
        figure.fraction += tokens_[i].digits;
        figure.end = i + 1;
        found.push_back(figure);
        if (gap(at) == Gap::Point)
            break;
    }
    return found;
}

void Words::readFigures(std::size_t at) {
    Figure figure;
    for (std::size_t i = at; isNumeral(i) && (i == at || gap(i) != Gap::Point); ++i) {
        figure.whole += tokens_[i].digits;
        if (figure.whole.size() > maxFigureDigits)
            break;
        figure.end = i + 1;
        figure.oneNumber = figure.oneNumber && (i == at || runTogether(tokens_[i - 1], tokens_[i]));
        ++figure.groups;
        figure.pauses += i > at && gap(i) == Gap::Pause ? 1 : 0;
        figures_.push_back(figure);
        for (const Figure& tail : decimals(i + 1)) {
            figures_.push_back(figure);
            figures_.back().fraction = tail.fraction;
            figures_.back().end = tail.end;
        }
    }
}

} // namespace kanal16
