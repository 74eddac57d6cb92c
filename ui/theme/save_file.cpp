#include "ui/theme/save_file.h"

#include "app/files/write_file.h"

#include <QFileDialog>
#include <QStandardPaths>

namespace kanal16::ui {

void askWhereToSave(QWidget& parent, const QString& title, const QString& filter, const QString& suggested,
                    const std::function<void(const QString&)>& save) {
    auto* dialog = new QFileDialog(
        &parent, title, QStandardPaths::writableLocation(QStandardPaths::DocumentsLocation), filter);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    dialog->setDefaultSuffix(QFileInfo(suggested).suffix());
    dialog->selectFile(suggested);
    QObject::connect(dialog, &QFileDialog::fileSelected, &parent, save);
    dialog->open();
}

std::optional<QString> troubleSaving(const QString& path, const QByteArray& bytes) {
    try {
        writeFile(path, bytes);
        return std::nullopt;
    } catch (const WriteError& error) {
        return error.reason();
    }
}

} // namespace kanal16::ui
