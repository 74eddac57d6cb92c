#pragma once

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

struct FormPiece {
    enum class Kind {
        Words,  ///< said as they stand
        Blank,  ///< named by the text, and filled in by the speaker
        Filled, ///< a blank that holds a particular of the own ship
        LeadIn, ///< usual, but not required
        Joint,  ///< not said: "or", or the name of a case
    };

    Kind kind = Kind::Words;
    std::string text;
    int leastTimes = 1;
    int mostTimes = 1;
    int opensOptional = 0; ///< how many parts that may be left out begin here
    int closesOptional = 0;
    bool onlyAfterDsc = false;

    /// "×3" or "×1–3"; empty for once.
    std::string repeats() const;
    bool operator==(const FormPiece&) const = default;
};

struct FormLine {
    std::string heading; ///< on the first line of an alternative or a quotation
    bool setOff = false; ///< belongs to the last heading
    std::vector<FormPiece> pieces;
    std::string example; ///< empty where the worked example leaves the line out
};

/// Lines of two forms that stand side by side. One of them may be null.
struct LinePair {
    const FormLine* left;
    const FormLine* right;

    bool differs() const { return !left || !right || left->pieces != right->pieces; }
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

/// Keeps the order of both forms, and puts the most similar lines side by side.
std::vector<LinePair> sideBySide(const std::vector<FormLine>& left, const std::vector<FormLine>& right);

} // namespace kanal16
