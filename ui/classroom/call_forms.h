#pragma once

#include "core/dsc/call.h"

#include <QtGlobal>

/// The DSC calls that the instructor can send, and the fields that each asks for.
namespace kanal16::ui::call_forms {

enum Asks : unsigned {
    To = 1,
    Casualty = 2,
    Category = 4,
    Trouble = 8,
    Proposal = 16,
    Region = 32,
    Beacon = 64
};

struct CallForm {
    const char* title;
    dsc::CallKind kind;
    unsigned asks;
    dsc::Reply reply = dsc::Reply::None;
};

using Kind = dsc::CallKind;
inline constexpr auto callForms = std::to_array<CallForm>({
    {QT_TRANSLATE_NOOP("kanal16::ui::DscComposer", "Distress acknowledgement"), Kind::DistressAck, Casualty},
    {QT_TRANSLATE_NOOP("kanal16::ui::DscComposer", "Distress relay to all ships"), Kind::DistressRelay,
     Casualty | Trouble},
    {QT_TRANSLATE_NOOP("kanal16::ui::DscComposer", "Distress relay to an area"), Kind::DistressRelay,
     Casualty | Trouble | Region},
    {QT_TRANSLATE_NOOP("kanal16::ui::DscComposer", "Distress relay to one station"), Kind::DistressRelay,
     To | Casualty | Trouble},
    {QT_TRANSLATE_NOOP("kanal16::ui::DscComposer", "Acknowledgement of a relay"), Kind::DistressRelay,
     To | Casualty | Trouble, dsc::Reply::Able},
    {QT_TRANSLATE_NOOP("kanal16::ui::DscComposer", "Distress alert"), Kind::DistressAlert, Trouble},
    {QT_TRANSLATE_NOOP("kanal16::ui::DscComposer", "Distress alert from an EPIRB"), Kind::DistressAlert,
     Beacon},
    {QT_TRANSLATE_NOOP("kanal16::ui::DscComposer", "Cancellation of its own alert"), Kind::DistressAck, 0},
    {QT_TRANSLATE_NOOP("kanal16::ui::DscComposer", "Call to all ships"), Kind::AllShips, Category | Proposal},
    {QT_TRANSLATE_NOOP("kanal16::ui::DscComposer", "Call to an area"), Kind::AllShips,
     Category | Proposal | Region},
    {QT_TRANSLATE_NOOP("kanal16::ui::DscComposer", "Individual call"), Kind::Individual,
     To | Category | Proposal},
    {QT_TRANSLATE_NOOP("kanal16::ui::DscComposer", "Answer: able to comply"), Kind::Individual,
     To | Category | Proposal, dsc::Reply::Able},
    {QT_TRANSLATE_NOOP("kanal16::ui::DscComposer", "Answer: unable to comply"), Kind::Individual,
     To | Category | Proposal, dsc::Reply::Unable},
    {QT_TRANSLATE_NOOP("kanal16::ui::DscComposer", "Group call"), Kind::Group, To | Proposal},
    {QT_TRANSLATE_NOOP("kanal16::ui::DscComposer", "Position request"), Kind::PositionRequest, To},
    {QT_TRANSLATE_NOOP("kanal16::ui::DscComposer", "Position report"), Kind::PositionRequest, To,
     dsc::Reply::Able},
    {QT_TRANSLATE_NOOP("kanal16::ui::DscComposer", "Test call"), Kind::Test, To},
    {QT_TRANSLATE_NOOP("kanal16::ui::DscComposer", "Acknowledgement of a test"), Kind::Test, To,
     dsc::Reply::Able},
    {QT_TRANSLATE_NOOP("kanal16::ui::DscComposer", "Polling"), Kind::Polling, To},
});

} // namespace kanal16::ui::call_forms
