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

void ExamFile::setAside() const {
    int number = 1;
    const auto aside = [&] { return QStringLiteral("%1.unreadable-%2").arg(path_, QString::number(number)); };
    while (QFile::exists(aside()))
        ++number;
    QFile::rename(path_, aside());
}

} // namespace kanal16
