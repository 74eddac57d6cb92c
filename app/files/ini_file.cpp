#include "app/files/ini_file.h"

#include "app/files/write_file.h"

#include <QDir>
#include <QSettings>
#include <QTemporaryDir>

#include <algorithm>

namespace kanal16 {
namespace {

QByteArray bytesOfIni(const QString& path, const QString& blamed) {
    QFile file(path);
    if (file.exists() && !file.open(QIODevice::ReadOnly))
        throw WriteError(blamed, WriteError::Cause::Other, file.errorString());
    return file.isOpen() ? file.readAll() : QByteArray();
}

bool holdsTheSame(const QSettings& file, const QSettings& wanted) {
    return std::ranges::all_of(wanted.allKeys(), [&](const QString& key) {
        return file.contains(key) && file.value(key).toString() == wanted.value(key).toString();
    });
}

} // namespace

// On a full disk QSettings reports success and leaves an empty file. So it works on a draft, which is read
// back before it replaces anything.
void changeIniFile(const QString& path, const std::function<void(QSettings&)>& change) {
    if (!QFileInfo::exists(path))
        writeFile(path, "", {.makeFolder = true});
    requireWritablePath(path);
    const QByteArray before = bytesOfIni(path, path);
    const QTemporaryDir scratch(path);
    if (!scratch.isValid())
        throw WriteError(path, WriteError::Cause::Other, scratch.errorString());
    const auto copyOf = [&](const QByteArray& bytes, const QString& name) {
        QFile copy(scratch.filePath(name));
        try {
            openForAppending(copy);
            appendTo(copy, bytes);
        } catch (const WriteError& error) {
            throw WriteError(path, error.cause(), error.reason());
        }
        return copy.fileName();
    };

    QSettings draft(copyOf(before, QStringLiteral("draft")), QSettings::IniFormat);
    change(draft);
    draft.sync();
    const QByteArray after = bytesOfIni(draft.fileName(), path);
    // Under the draft's own name, QSettings would answer from memory.
    if (!holdsTheSame(QSettings(copyOf(after, QStringLiteral("proof")), QSettings::IniFormat), draft))
        throw WriteError(path, WriteError::Cause::DiskFull);
    if (after != before)
        writeFile(path, after);
}

} // namespace kanal16
