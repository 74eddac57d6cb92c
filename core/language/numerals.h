#pragma once

#include "core/content/field.h"
#include "core/language/token.h"

#include <optional>
#include <unordered_map>

namespace kanal16 {

/// Gives number words their digits: "niner", "fifty-four", "double two", "zweihundertvier".
class Numerals {
public:
    /// Reads the `numbers` section of a lexicon file.
    void add(const Field& section);

    /// Words that make one number become one token.
    Tokens apply(const Tokens& tokens) const;

    std::vector<std::string> words() const;

private:
    struct Spoken {
        std::string digits;
        std::size_t end;
    };

    std::optional<int> valueOf(std::string_view word) const;
    std::optional<int> valueAt(const Tokens& tokens, std::size_t at) const;
    std::optional<Spoken> numberAt(const Tokens& tokens, std::size_t at) const;
    std::optional<std::pair<int, std::size_t>> below(int limit, const Tokens& tokens, std::size_t at) const;

    using Table = std::unordered_map<std::string, int>;
    Table words_;
    Table doubtful_;                 ///< "oh", "too", "tree": digits only beside other digits
    Table stems_;                    ///< forms inside a compound: the "ein" of "einhundert"
    Table multiples_;                ///< "double", "triple"
    Table scales_;                   ///< "hundred", "tausend"
    std::vector<std::string> links_; ///< "and", "und"
};

} // namespace kanal16
