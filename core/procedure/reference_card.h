#pragma once

#include "core/procedure/form_line.h"
#include "core/procedure/model_answer.h"

namespace kanal16 {

/// The circumstances on which a form may depend.
struct CallCase {
    bool toAll = true;
    bool afterDsc = true;
};

/// Which of those circumstances a form does depend on.
struct CaseQuestions {
    bool addressee = false;
    bool dsc = false;
};

/// Lays out a rule book for a reader. A ship without a name stands for one that is not known.
class ReferenceCard {
public:
    ReferenceCard(const RuleBooks& books, const RuleBook& book, Language language, Identity ownShip = {});

    const RuleBook& book() const { return *book_; }
    CaseQuestions questionsOf(const Procedure& procedure) const;
    static CallCase usualCase(const Procedure& procedure);
    Facts exampleFacts(const Procedure& procedure, CallCase call) const;

    /// The form in one case, with the worked example beside it.
    std::vector<FormLine> lines(const Procedure& procedure, CallCase call,
                                Manner manner = Manner::Written) const;
    /// The form in all its cases at once, with the own ship filled in.
    std::vector<FormLine> linesToPrint(const Procedure& procedure) const;

    /// In the spelling alphabet, with a dash between words. An umlaut takes two letters.
    std::string spelled(std::string_view text) const;
    /// This book, or the Radio Regulations for a sea book without remarks of its own.
    const RuleBook& sourceOfRemarks() const;

private:
    const RuleBooks* books_;
    const RuleBook* book_;
    Language language_;
    Identity ownShip_;
};

} // namespace kanal16
