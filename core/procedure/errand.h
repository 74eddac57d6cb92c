#pragma once

#include "core/procedure/attempt.h"

namespace kanal16 {

/// The concept that most of the idea's wordings name, by its id or as the lexicon has it.
std::optional<Meaning> conceptOf(const Idea& idea, const Lexicon& lexicon);

/// What a task's message has to do. Its ideas name concepts of the lexicon where they can, and the model
/// answer's words supply the particulars.
class Errand {
public:
    Errand(const Attempt& attempt, const Procedure& procedure);

    /// Everything that the range says about one of the facts' ideas, whether or not it does the errand.
    std::vector<Statement> statementsOf(std::size_t idea, const Reading& reading, TokenRange range) const;
    bool isDoneBy(const Statement& statement) const;

    /// The task's own words for the message, or null.
    const Reading* model() const { return model_ ? &*model_ : nullptr; }

private:
    struct Aim {
        std::optional<Meaning> meaning; ///< none for an idea that is known only by its wordings
        bool anyStance = false;         ///< the model answer itself denies it
    };

    const Facts& facts_;
    std::optional<Reading> model_;
    std::vector<Aim> aims_;
};

} // namespace kanal16
