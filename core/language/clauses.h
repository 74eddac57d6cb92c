#pragma once

#include "core/language/context.h"
#include "core/language/item.h"
#include "core/language/words.h"

namespace kanal16 {

/// A transmission's words, divided where one thought ends: at punctuation, at fixed words, and at "but",
/// "because" or a new subject, since speech has no commas.
class Clauses {
public:
    struct Clause : TokenRange {
        std::size_t sentence = 0;
        bool question = false; ///< by its question mark
    };

    Clauses() = default;
    Clauses(std::string_view text, const Words& words, const Context& context, const Items& items);

    const std::vector<Clause>& all() const { return clauses_; }
    std::size_t indexAt(std::size_t token) const { return tokens_[token].clause; }
    const Clause& at(std::size_t token) const { return clauses_[indexAt(token)]; }

    /// The tokens of its clause, and of the few before and after that may still bear on it.
    TokenRange around(std::size_t token) const;

    /// The speaker's own words, as against fixed words, names and values.
    bool isFree(std::size_t token) const { return tokens_[token].free; }
    /// For a token of a known ship's name: whose it is.
    Party shipNamedAt(std::size_t token) const { return tokens_[token].ship; }

    /// Notes that these words say one thing together, so that the "no" of "no steering" denies nothing else.
    void claim(TokenRange words, Meaning what);
    struct Claim {
        TokenRange words;
        Meaning what;
    };
    const Claim* claimAt(std::size_t token) const {
        return tokens_[token].claim ? &*tokens_[token].claim : nullptr;
    }

    /// A free word that has a meaning of its own, and that nothing has claimed.
    bool isUnexplained(const Words& words, std::size_t token) const;
    /// The first free token of the range at which the cue begins.
    std::optional<std::size_t> find(const Words& words, TokenRange range, Cue cue) const;

private:
    struct Role {
        std::size_t clause = 0;
        bool free = false;
        Party ship = Party::Unsaid;
        std::optional<Claim> claim;
    };

    std::vector<Clause> clauses_;
    std::vector<Role> tokens_;
};

/// Whether the item's words may be part of a statement.
bool isOrdinaryWording(const Item& item, const Context& context);

} // namespace kanal16
