#pragma once

#include "core/language/names.h"
#include "core/language/place_reader.h"

namespace kanal16 {

/// Cuts words into values: of all the ways to read them, the one that costs least. Every reader looks only a
/// bounded way ahead, so the time is linear in the words.
class Segmenter {
public:
    Segmenter(const Context& context, const Lexicon& lexicon);

    struct Result {
        Items items;
        int cost = 0;
    };
    Result segment(const Words& words) const;

private:
    void collect(const Words& words, std::size_t at, Candidates& found) const;

    const Context& context_;
    NameReader names_;
    PlaceReader places_;
};

} // namespace kanal16
