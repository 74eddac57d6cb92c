#pragma once

#include <QString>

#include <functional>
#include <optional>

class QWidget;

namespace kanal16::ui {

/// Does not block. The suggested name's suffix is added to a name that has none.
void askWhereToSave(QWidget& parent, const QString& title, const QString& filter, const QString& suggested,
                    const std::function<void(const QString& path)>& save);

/// Whole or not at all. Returns why not.
std::optional<QString> troubleSaving(const QString& path, const QByteArray& bytes);

} // namespace kanal16::ui
