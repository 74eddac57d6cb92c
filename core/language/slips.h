#pragma once

#include <bitset>
#include <map>
#include <string>
#include <string_view>
#include <vector>

namespace kanal16 {

/// Whether one is the other with at most `slips` letters added, dropped, changed or swapped.
bool withinSlips(std::string_view a, std::string_view b, int slips);

/// Finds the word that a typist meant. Most neighbours of a word are words themselves ("paint", "pains"), so
/// it knows only the slips that fingers and spellers really make, and fewer of them in short words.
class SlipMender {
public:
    void add(const std::string& word);
    /// Null when the word is no likely slip for any that was added.
    const std::string* meantBy(std::string_view typed) const;

private:
    struct KnownWord {
        std::string word;
        std::bitset<32> letters; ///< which it has; rules out most words at a glance
    };
    /// By first letter, which is hardly ever wrong, and length.
    std::map<std::pair<char, std::size_t>, std::vector<KnownWord>> words_;
};

} // namespace kanal16
