#include "core/radio/input_field.h"

#include "core/content/text.h"
#include "core/radio/ring.h"

namespace kanal16::radio {
namespace {

std::string_view alphabetOfCell(char kind) {
    switch (kind) {
    case '#':
        return "0123456789";
    case '@':
        return "ABCDEFGHIJKLMNOPQRSTUVWXYZ 0123456789-";
    case '^':
        return "NS";
    case '~':
        return "EW";
    default:
        return {};
    }
}

bool isHemisphereCell(char kind) {
    return kind == '^' || kind == '~';
}

} // namespace

InputField::InputField(std::string_view pattern) : pattern_(pattern) {
    for (const char kind : pattern) {
        if (alphabetOfCell(kind).empty())
            continue;
        kinds_ += kind;
        cells_ += isHemisphereCell(kind) ? alphabetOfCell(kind).front() : unset;
    }
}

std::string InputField::value() const {
    std::string filled = cells_;
    std::erase(filled, unset);
    return filled;
}

std::vector<Row> InputField::rows() const {
    std::vector<Row> rows(1);
    std::size_t cell = 0;
    for (const char kind : pattern_) {
        if (kind == '\n') {
            rows.emplace_back();
        } else if (alphabetOfCell(kind).empty()) {
            rows.back().text += kind;
        } else {
            if (cell == caret_)
                rows.back().caret = static_cast<int>(characterCount(rows.back().text));
            rows.back().text += cells_[cell++];
        }
    }
    return rows;
}

bool InputField::finished() const {
    return caret_ == cells_.size() || (caret_ > 0 && kinds_[caret_] == '@' && cells_[caret_] == unset);
}

std::string_view InputField::alphabet() const {
    return caret_ < kinds_.size() ? alphabetOfCell(kinds_[caret_]) : std::string_view();
}

int InputField::clicksTo(char character) const {
    const int size = static_cast<int>(alphabet().size());
    const int wanted = static_cast<int>(alphabet().find(character));
    if (cells_[caret_] == unset)
        return wanted < size / 2 ? wanted + 1 : wanted - size;
    return clicksRound(static_cast<int>(alphabet().find(cells_[caret_])), wanted, size);
}

void InputField::spin(int clicks) {
    const std::string_view letters = alphabet();
    if (letters.empty() || clicks == 0)
        return;
    const int size = static_cast<int>(letters.size());
    // An empty cell lies between the last character and the first.
    const int gap = clicks > 0 ? size - 1 : 0;
    const int from = cells_[caret_] == unset ? gap : static_cast<int>(letters.find(cells_[caret_]));
    cells_[caret_] = letters[stepRound(from, clicks, size)];
}

bool InputField::put(char digit) {
    if (caret_ < kinds_.size() && isHemisphereCell(kinds_[caret_]))
        ++caret_;
    if (caret_ == kinds_.size())
        return false;
    cells_[caret_++] = digit;
    return true;
}

bool InputField::moveRight() {
    if (caret_ == cells_.size() || cells_[caret_] == unset)
        return false;
    ++caret_;
    return true;
}

bool InputField::moveLeft() {
    if (caret_ == 0)
        return false;
    --caret_;
    return true;
}

} // namespace kanal16::radio
