#pragma once

#include "core/drill/journal.h"
#include "core/drill/material.h"
#include "core/drill/result.h"

namespace kanal16::drill {

/// A seed and a list of answers. The material must outlive it.
class Round {
public:
    /// Both throw InputError: for an unknown rule book, or more answers than questions.
    Round(const Material& material, const Setup& setup);
    Round(const Material& material, const Journal& journal);

    const std::vector<Question>& questions() const { return questions_; }
    std::size_t answered() const { return marked_.size(); }
    bool isOver() const { return answered() == questions_.size(); }
    /// The one to answer now, while the round is not over.
    const Question& question() const { return questions_.at(answered()); }

    /// Moves on, unless the verdict is Repeat. Throws InputError once the round is over.
    Marked answer(const Answer& answer);

    const Journal& journal() const { return journal_; }
    Result result() const;

private:
    const Material* material_;
    Journal journal_;
    std::vector<Question> questions_;
    std::vector<Marked> marked_;
};

} // namespace kanal16::drill
