#include "ui/theme/save_file.h"

#include <QFileDialog>
#include <QSaveFile>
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
    QSaveFile file(path);
    if (file.open(QIODevice::WriteOnly) && file.write(bytes) == bytes.size() && file.commit())
        return std::nullopt;
    return file.errorString();
}

} // namespace kanal16::ui
