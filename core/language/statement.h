#pragma once

#include "core/language/cue.h"
#include "core/language/token.h"

namespace kanal16 {

/// Whom a clause is about. Most calls leave it unsaid, and then it is the ship that the form is about.
enum class Party { Unsaid, Own, Other };

/// How a clause puts something.
enum class Stance {
    Stated,
    Asked,
    Offered,
    Denied,
    Over,      ///< mended, gone, or long ago
    Supposed,  ///< it might happen, or nearly did
    Mentioned, ///< the word is there, but nothing is reported or asked
};

/// What a clause can speak of: a nature of distress, a kind of help, or a concept.
struct Meaning {
    Cue kind;
    int value;

    bool operator==(const Meaning&) const = default;
};

struct Statement {
    Meaning what;
    TokenRange words;
    Party about = Party::Unsaid;
    Stance stance = Stance::Stated;

    /// Whether it is put as its kind needs: a trouble or a hazard stated, help or a request asked for.
    bool holds() const {
        return stance ==
               (what.kind == Cue::Help || what.kind == Cue::Request ? Stance::Asked : Stance::Stated);
    }
    /// An errand is the speaker's own.
    bool doesErrand() const { return namesConcepts(what.kind) && holds() && about != Party::Other; }
};

} // namespace kanal16
