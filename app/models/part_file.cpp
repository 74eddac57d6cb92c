#include "app/models/part_file.h"

#include "app/files/write_file.h"
#include "app/models/catalogue.h"
#include "app/models/model_error.h"

#include <QDir>
#include <QStorageInfo>

namespace kanal16 {

PartFile::PartFile(const QString& path) : file_(path) {
    try {
        openForAppending(file_);
    } catch (const WriteError& error) {
        fail(error);
    }
}

void PartFile::append(const QByteArray& bytes) {
    try {
        appendTo(file_, bytes);
    } catch (const WriteError& error) {
        fail(error);
    }
}

void PartFile::clear() {
    if (!file_.resize(0))
        fail(WriteError(file_.fileName(), WriteError::Cause::Other, file_.errorString()));
}

void PartFile::fail(const WriteError& error) const {
    const QString path = QDir::toNativeSeparators(file_.fileName());
    if (error.cause() == WriteError::Cause::DiskFull)
        throw ModelError(ModelProblem::DiskFull,
                         tr("The disk is full, so %1 could not be written. Make room and try again; what has "
                            "arrived is kept.")
                             .arg(path));
    throw ModelError(ModelProblem::Unwritable, tr("%1 cannot be written: %2").arg(path, error.reason()));
}

void PartFile::makeRoom(const QString& folder, qint64 bytes) {
    const QString shown = QDir::toNativeSeparators(folder);
    if (!QDir().mkpath(folder))
        throw ModelError(ModelProblem::Unwritable, tr("The folder %1 cannot be made.").arg(shown));
    const QStorageInfo disk(folder);
    if (disk.isValid() && disk.bytesTotal() > 0 && disk.bytesAvailable() < bytes)
        throw ModelError(
            ModelProblem::DiskFull,
            tr("The disk is too full: the speech models need %1 in %2, and %3 are free. Make room "
               "and try again.")
                .arg(megabytes(bytes), shown, megabytes(disk.bytesAvailable())));
}

} // namespace kanal16
