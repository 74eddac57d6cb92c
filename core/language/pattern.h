#pragma once

#include "core/language/token.h"

#include <optional>

namespace kanal16 {

/// A wording with its variations: `[please] cancel my|the alert`, `engine ~3 dead`, `*schaden`.
/// `a|b` is either word, `[a]` may be left out, `~3` skips up to three words within the sentence, and `*`
/// stands for the rest of a compound.
class Pattern {
public:
    struct Choice {
        std::string stem;
        bool openStart = false;
        bool openEnd = false;

        bool isOpen() const { return openStart || openEnd; }
        bool fits(std::string_view word) const {
            if (word.size() < stem.size() || (!openStart && word[0] != stem[0]))
                return false;
            if (openStart)
                return openEnd ? word.find(stem) != std::string_view::npos : word.ends_with(stem);
            return openEnd ? word.starts_with(stem) : word == stem;
        }
    };

    /// Throws InputError.
    explicit Pattern(std::string_view notation);

    /// The end of the match that starts at this token.
    std::optional<std::size_t> match(const Tokens& tokens, std::size_t at) const;

    std::vector<Choice> openers() const;
    std::vector<Choice> choices() const;

private:
    struct Part {
        std::vector<Choice> choices;
        bool optional = false;
        int skipBefore = 0;
    };

    std::optional<std::size_t> matchFrom(std::size_t step, const Tokens& tokens, std::size_t at) const;

    std::vector<Part> steps_;
};

} // namespace kanal16
