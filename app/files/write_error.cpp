#include "app/files/write_error.h"

#include <QDir>

namespace kanal16 {

WriteError::WriteError(const QString& path, Cause cause, const QString& detail)
    : InputError(tr("Cannot write %1: %2.")
                     .arg(QDir::toNativeSeparators(path), wordsFor(cause, detail))
                     .toStdString()),
      cause_(cause), reason_(wordsFor(cause, detail)) {}

QString WriteError::wordsFor(Cause cause, const QString& detail) {
    switch (cause) {
    case Cause::DiskFull:
        return tr("the disk is full");
    case Cause::SizeLimit:
        return tr("the file would be larger than the system allows");
    case Cause::WriteProtected:
        return tr("the file or its folder is write-protected");
    case Cause::NoFolder:
        return tr("there is no such folder");
    case Cause::IsFolder:
        return tr("that is a folder, not a file");
    case Cause::Other:
        break;
    }
    return detail;
}

} // namespace kanal16
