#pragma once

#include "core/classroom/minutes.h"
#include "core/classroom/move_player.h"

namespace kanal16::classroom {

/// A stored class at any moment of it: its minutes, or where it has none, its moves by today's rules.
class Review {
public:
    /// Throws InputError for a class without minutes whose rule book or radio has gone.
    Review(const Library& library, ClassLog log);

    /// Going back starts again from the beginning, and replaces the view.
    void seek(Millis time);
    const ClassView& view() const;
    Millis length() const { return log_.length(); }

private:
    void rewind();

    const Library& library_;
    ClassLog log_;
    std::unique_ptr<Minutes> minutes_;
    std::unique_ptr<MovePlayer> player_;
    std::size_t next_ = 0; ///< note or move
};

struct Resumed {
    std::unique_ptr<Classroom> room;
    std::vector<Note> notes; ///< to be added to the log before the class goes on
};

/// The class as it was left, where today's rules make the same of its moves as its minutes say. Otherwise it
/// is reopened: each seat keeps its ship and its marks, on a quiet ether. Throws InputError when its rule
/// book or radio has gone.
Resumed resume(const Library& library, const ClassLog& log);

} // namespace kanal16::classroom
