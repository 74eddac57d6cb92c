#pragma once

#include "core/radio/model.h"
#include "core/radio/snapshot.h"

#include <QKeyEvent>
#include <QList>
#include <QString>

#include <optional>
#include <utility>

namespace kanal16::ui {

/// What a key of the computer stands for: a KeyDown to hold for as long as that key is, a Turn, or a
/// MoveCover. Nothing for keys that belong to the window, and for those that this model lacks.
std::optional<radio::Input> inputForShortcut(const QKeyEvent& event, const radio::Model& model,
                                             const radio::Snapshot& shown);

/// The keys, and what they do.
QList<std::pair<QString, QString>> shortcutSheet();

} // namespace kanal16::ui
