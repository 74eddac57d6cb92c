#pragma once

#include "core/language/context.h"
#include "core/language/item.h"
#include "core/language/words.h"

namespace kanal16 {

/// One way to read some tokens. The cheapest chain of candidates is the reading of the whole.
struct Candidate {
    said::Value value;
    std::size_t end = 0;
    int cost = 0;
    int count = 1;
};

using Candidates = std::vector<Candidate>;

/// A left-over digit costs more than an ill-formed value. So ten digits are a wrong MMSI, and never the right
/// one with a digit to spare.
namespace cost {
inline constexpr int expected = 0;
inline constexpr int fixedWords = 1;
inline constexpr int filler = 4;
inline constexpr int wellFormed = 7;
inline constexpr int unlikely = 9;
inline constexpr int word = 10;
inline constexpr int illFormed = 13;
inline constexpr int leftOverNumeral = 20;
} // namespace cost

void readCallSigns(const Words& words, std::size_t at, const Context& context, Candidates& found);
void readMmsis(const Words& words, std::size_t at, const Context& context, Candidates& found);
void readCoordinates(const Words& words, std::size_t at, const Context& context, Candidates& found);
void readTimes(const Words& words, std::size_t at, const Context& context, Candidates& found);
void readDates(const Words& words, std::size_t at, const Context& context, Candidates& found);
void readPersons(const Words& words, std::size_t at, const Context& context, Candidates& found);

} // namespace kanal16
