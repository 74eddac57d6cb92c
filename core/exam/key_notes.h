#pragma once

#include "core/exam/paper.h"
#include "core/exercise/exercise.h"

namespace kanal16::exam {

/// Notes down what a hand does to the set, as an examiner watching it would: "MENU", "ENTER (Fire)", "CLEAR
/// ×2".
class KeyNotes {
public:
    explicit KeyNotes(const Paper& paper) : paper_(paper) {}

    /// Also applies the input, and takes the events.
    void apply(const Input& input, Exercise& exercise);
    std::vector<std::string> lines() const;

private:
    struct Note {
        enum class Kind { Key, Digits, Knob, Remark };
        Kind kind;
        std::string text;
        int count = 1; ///< presses, or clicks
    };

    void noteKey(radio::Key key, const radio::Radio& radio);
    void noteRelease(radio::Key key, Millis now);
    void add(Note note);

    const Paper& paper_;
    std::vector<Note> notes_;
    std::map<radio::Key, Millis> downSince_;
};

} // namespace kanal16::exam
