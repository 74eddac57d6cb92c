#pragma once

#include "core/language/mentions.h"

namespace kanal16 {

/// Finds out whom a clause is about.
class PartyReader {
public:
    PartyReader(const Words& words, const Clauses& clauses, const Context& context)
        : words_(words), clauses_(clauses), context_(context) {}

    Party of(const Mention& mention) const;
    Party ofHeadCount(TokenRange count) const;
    /// Whether the count hangs on a ship that may or may not be the speaker's: "motor boat Lunde with 2
    /// persons".
    bool followsSomeShip(TokenRange count) const;
    /// "The oil pressure is sinking", "our fender went overboard": it happens to neither a ship nor a person.
    bool isAboutAThing(const Mention& mention) const;

private:
    bool isShip(std::size_t at) const;
    /// Where the words begin that describe the ship named at this token.
    std::size_t phraseStart(std::size_t noun) const;
    Party ofShip(std::size_t noun, bool articleTells) const;
    Party subjectBefore(std::size_t token, bool articleTells, int clausesBack) const;
    Party shipAfter(const Mention& mention) const;
    bool isOwnWord(std::size_t at) const;
    bool touchesSpeaker(TokenRange range) const;
    Party ofCollision(const Mention& mention) const;

    const Words& words_;
    const Clauses& clauses_;
    const Context& context_;
};

} // namespace kanal16
