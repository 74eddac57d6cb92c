#pragma once

#include "core/classroom/class_view.h"
#include "core/exercise/stored.h"

/// The JSON of what the protocol, a class's moves and its minutes share.
namespace kanal16::codec {

void code(Node& node, classroom::Record& record);
/// As "unclear": each a `begin` and an `end`.
void codeUnclear(Node& node, std::vector<Span>& spans);

void code(Node& node, classroom::Venue& venue);
void code(Node& node, classroom::SeatStatus& status);
void code(Node& node, classroom::SeatMarks& marks);
void code(Node& node, classroom::Traffic& traffic);

} // namespace kanal16::codec
