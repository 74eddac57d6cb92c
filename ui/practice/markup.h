#pragma once

#include "core/procedure/grade.h"
#include "ui/theme/theme.h"

#include <QColor>
#include <QString>

namespace kanal16::ui {

struct MarkColours {
    QColor right = colour::good;
    std::array<QColor, 4> faults{colour::muted, colour::caution, colour::warning,
                                 colour::danger}; ///< by severity
};

QColor colourOf(Severity severity, const MarkColours& colours = {});
QString labelOf(Severity severity);

/// The learner's words as rich text. Each fault is underlined and carries the number of its finding, and a
/// caret stands where something is missing, so that nothing hangs on colour alone.
QString markedUp(const std::string& text, const Grade& grade, const MarkColours& colours = {});

/// Escaped, with its line breaks kept.
QString asRichText(std::string_view text);

} // namespace kanal16::ui
