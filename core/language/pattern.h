#pragma once

#include "core/content/localised.h"
#include "core/language/token.h"

#include <cstdint>
#include <optional>

namespace kanal16 {

/// A wording with its variations: `[please] cancel my|the alert`, `engine ~3 dead`, `*schaden`.
/// `a|b` is either word, `[a]` may be left out, `~3` skips up to three words within the sentence, and `*`
/// stands for the rest of a compound. `+a|b` is any inflection of these. What follows `...` must come soon
/// after, but is no part of the match. `=würde` needs its umlaut, and so is not "wurde".
class Pattern {
public:
    struct Choice {
        std::string stem;
        bool openStart = false;
        bool openEnd = false;
        std::optional<Language> inflected; ///< `stem` is then a stem of that language
        std::string word;                  ///< as the wording has it
        bool needsUmlaut = false;

        bool isOpen() const { return openStart || openEnd; }
        bool fits(const Token& token) const {
            // In each of its spellings, an umlaut takes a byte more than the letter that it folds to.
            if (needsUmlaut && token.span.end - token.span.begin == token.word.size())
                return false;
            // A short bare stem is another word, and often the other language's: "and" of "andere".
            if (inflected && stem.size() < 5 && token.meant == stem && stem != word)
                return false;
            return fits(inflected ? token.stems[static_cast<std::size_t>(*inflected)] : token.meant);
        }
        bool fits(std::string_view said) const {
            if (said.size() < stem.size() || (!openStart && said[0] != stem[0]))
                return false;
            if (openStart)
                return openEnd ? said.find(stem) != std::string_view::npos : said.ends_with(stem);
            return openEnd ? said.starts_with(stem) : said == stem;
        }
    };

    /// Throws InputError.
    explicit Pattern(std::string_view notation, std::optional<Language> language = {});

    struct Match {
        std::size_t end;
        std::uint32_t skipped = 0; ///< a bit for each token passed over, counted from the first
    };
    std::optional<Match> match(const Tokens& tokens, std::size_t at) const;

    std::vector<const Choice*> openers() const;
    std::vector<const Choice*> choices() const;

private:
    struct Part {
        std::vector<Choice> choices;
        bool optional = false;
        int skipBefore = 0;
        bool ahead = false;
    };

    std::optional<Match> matchFrom(std::size_t step, const Tokens& tokens, std::size_t first,
                                   std::size_t at) const;

    std::vector<Part> steps_;
};

} // namespace kanal16
