#include "app/storage/exam_file.h"

#include "app/files/write_file.h"
#include "app/settings/data_folder.h"
#include "app/storage/text_file.h"

#include <QCryptographicHash>
#include <QDir>

namespace kanal16 {

ExamFile::ExamFile(std::string_view learner) {
    const QByteArray hash = QCryptographicHash::hash(QByteArrayView(learner.data(), std::ssize(learner)),
                                                     QCryptographicHash::Sha256);
    path_ =
        QStringLiteral("%1/sittings/%2.json").arg(dataFolder(), QString::fromLatin1(hash.toHex().left(16)));
}

std::optional<std::string> ExamFile::load() const {
    if (!QFile::exists(path_))
        return std::nullopt;
    return readTextFile(path_.toStdString(), {16'000'000, "16 MB"});
}

void ExamFile::save(std::string_view sitting) const {
    writeFile(path_, {sitting.data(), std::ssize(sitting)}, {.makeFolder = true});
}

void ExamFile::remove() const {
    QFile::remove(path_);
}

QString ExamFile::freePlaceAside() const {
    int number = 1;
    const auto aside = [&] { return QStringLiteral("%1.unreadable-%2").arg(path_, QString::number(number)); };
    while (QFile::exists(aside()))
        ++number;
    return aside();
}

QStringList ExamFile::filesSetAside() const {
    const QFileInfo file(path_);
    QStringList paths;
    for (const QFileInfo& each :
         file.dir().entryInfoList({file.fileName() + QStringLiteral(".*")}, QDir::Files))
        paths << each.filePath();
    return paths;
}

void ExamFile::setAside() const {
    QFile::rename(path_, freePlaceAside());
}

bool ExamFile::passTo(std::string_view learner) const {
    const ExamFile heir(learner);
    if (heir.path_ == path_)
        return true;
    heir.setAside();
    if (QFile::exists(path_) && !QFile::rename(path_, heir.path_))
        return false;
    for (const QString& each : filesSetAside())
        QFile::rename(each, heir.freePlaceAside());
    return true;
}

bool ExamFile::canBeErased() const {
    return (!QFile::exists(path_) && filesSetAside().isEmpty()) ||
           QFileInfo(QFileInfo(path_).path()).isWritable();
}

void ExamFile::erase() const {
    remove();
    for (const QString& each : filesSetAside())
        QFile::remove(each);
}

} // namespace kanal16
