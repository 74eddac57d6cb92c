#include "app/models/part_file.h"

#include "app/models/catalogue.h"
#include "app/models/model_error.h"

#include <QDir>
#include <QStorageInfo>

namespace kanal16 {

PartFile::PartFile(const QString& path) : file_(path) {
    // Unbuffered, so that a full disk shows at the write that met it.
    if (!file_.open(QIODevice::Append | QIODevice::Unbuffered))
        fail();
}

void PartFile::append(const QByteArray& bytes) {
    // A write that fills the disk is only short. The one after it tells why.
    for (qsizetype done = 0; done < bytes.size();) {
        const qint64 written = file_.write(bytes.constData() + done, bytes.size() - done);
        if (written <= 0)
            fail();
        done += written;
    }
}

void PartFile::clear() {
    if (!file_.resize(0))
        fail();
}

void PartFile::fail() const {
    const QString path = QDir::toNativeSeparators(file_.fileName());
    if (file_.error() == QFileDevice::ResourceError)
        throw ModelError(ModelProblem::DiskFull,
                         tr("The disk is full, so %1 could not be written. Make room and try again; what has "
                            "arrived is kept.")
                             .arg(path));
    throw ModelError(ModelProblem::Unwritable, tr("%1 cannot be written: %2").arg(path, file_.errorString()));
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
