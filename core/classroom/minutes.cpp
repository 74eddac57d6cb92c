#include "core/classroom/minutes.h"

#include "core/classroom/classroom.h"
#include "core/classroom/stored.h"

namespace kanal16::classroom {
namespace {

/// Where damage has left a gap, it has what comes before the gap.
template <typename Value>
Value asFarAsReadable(const codec::Document& json) {
    Value value;
    try {
        json.read([&](codec::Node& node) { code(node, value); });
        return value;
    } catch (const InputError&) {
        return value;
    }
}

/// Reading may have stopped at a call whose marks lie outside its words.
void dropStrayMarks(Record& record) {
    for (GradedCall& call : record.result.calls) {
        const auto isStray = [&](const auto& marked) {
            return marked.span.begin > marked.span.end || marked.span.end > call.text.size();
        };
        std::erase_if(call.grade.findings, isStray);
        std::erase_if(call.grade.marks, isStray);
    }
}

} // namespace

codec::Document& Minutes::subjectOf(const Note& note) {
    if (note.kind == Note::Kind::Venue)
        return venue_;
    if (note.index >= Classroom::mostSeats)
        throw InputError("there is no such seat");
    seats_.resize(std::max(seats_.size(), note.index + 1));
    return note.kind == Note::Kind::Seat ? seats_[note.index].status : seats_[note.index].marks;
}

void Minutes::take(const Note& note) {
    advanceTo(note.time);
    try {
        if (note.kind == Note::Kind::Traffic) {
            auto sent = codec::fromText<Traffic>(note.json, "note");
            // After a failed write, a transmission may have been noted twice.
            if (note.index >= std::exchange(trafficNoted_, std::max(trafficNoted_, note.index + 1)))
                traffic_.push_back(std::move(sent));
        } else if (note.kind == Note::Kind::Reopened) {
            trafficNoted_ = traffic_.size();
        } else if (note.isChange) {
            subjectOf(note).apply(codec::Document(note.json, {}));
        } else {
            subjectOf(note) = codec::Document(note.json, {});
        }
    } catch (const InputError&) {
        // The notes after it are worth more than a refusal of the whole class.
        return;
    }
}

Venue Minutes::venue() const {
    return asFarAsReadable<Venue>(venue_);
}

SeatStatus Minutes::statusOf(SeatId seat) const {
    return asFarAsReadable<SeatStatus>(seats_.at(seat).status);
}

SeatMarks Minutes::marksOf(SeatId seat) const {
    auto marks = asFarAsReadable<SeatMarks>(seats_.at(seat).marks);
    dropStrayMarks(marks.ether);
    for (Record& record : marks.finished)
        dropStrayMarks(record);
    if (marks.task)
        dropStrayMarks(*marks.task);
    return marks;
}

} // namespace kanal16::classroom
