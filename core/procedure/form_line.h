#pragma once

#include <string>
#include <vector>

namespace kanal16 {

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

/// Keeps the order of both forms, and puts the most similar lines side by side.
std::vector<LinePair> sideBySide(const std::vector<FormLine>& left, const std::vector<FormLine>& right);

} // namespace kanal16
