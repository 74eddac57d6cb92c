#include "app/classroom/class_folder.h"

#include "app/files/write_file.h"
#include "app/settings/data_folder.h"

#include <QDir>
#include <QJsonDocument>
#include <QJsonObject>
#include <QTemporaryDir>

#include <utility>

namespace kanal16::classroom {
namespace {

constexpr QLatin1StringView logName("/log.jsonl");
constexpr QLatin1StringView accessName("/access.json");
constexpr QLatin1StringView endedName("/ended");
constexpr QLatin1StringView lockName("/lock");
constexpr QStringView stampFormat(u"yyyy-MM-dd-HHmmss-zzz");

QString classesFolder() {
    return dataFolder() + QStringLiteral("/classes");
}

[[noreturn]] void failToSave(const QString& path, const QString& why) {
    throw InputError(ClassFolder::tr("The class cannot be saved in %1: %2").arg(path, why).toStdString());
}

template <typename Write>
void savingClassIn(const QString& path, const Write& write) {
    try {
        write();
    } catch (const WriteError& error) {
        failToSave(path, error.reason());
    }
}

} // namespace

QDateTime beginningOf(const QString& path) {
    return QDateTime::fromString(QFileInfo(path).fileName().left(stampFormat.size()), stampFormat);
}

std::vector<StoredClass> storedClasses() {
    constexpr qint64 longestSetup = 4096;
    std::vector<StoredClass> classes;
    for (const QFileInfo& folder :
         QDir(classesFolder())
             .entryInfoList(QDir::Dirs | QDir::NoDotAndDotDot, QDir::Name | QDir::Reversed)) {
        const QString path = folder.filePath();
        QFile log(path + logName);
        if (!log.open(QIODevice::ReadOnly))
            continue;
        QLockFile lock(path + lockName);
        lock.setStaleLockTime(0);
        try {
            classes.push_back({path, readClassLog(log.readLine(longestSetup).toStdString()).setup,
                               beginningOf(path), QFile::exists(path + endedName),
                               !lock.tryLock() && lock.error() == QLockFile::LockFailedError});
        } catch (const InputError&) {
            continue;
        }
    }
    return classes;
}

ClassLog readStoredClass(const QString& path) {
    constexpr qint64 largest = 500'000'000;
    // As bytes: a crash may have cut a character in two.
    QFile log(path + logName);
    if (!log.open(QIODevice::ReadOnly) || log.size() > largest)
        throw InputError(ClassFolder::tr("%1 cannot be read, or is larger than 500 MB.")
                             .arg(log.fileName())
                             .toStdString());
    return readClassLog(log.readAll().toStdString());
}

std::unique_ptr<ClassFolder> ClassFolder::create(const Setup& setup) {
    QDir().mkpath(classesFolder());
    // Such a folder is its owner's alone, as the code and the key need.
    QTemporaryDir folder(classesFolder() + u'/' + QDateTime::currentDateTime().toString(stampFormat));
    if (!folder.isValid())
        failToSave(classesFolder(), folder.errorString());
    auto made = std::make_unique<ClassFolder>(folder.path());
    const QByteArray first = QByteArray::fromStdString(toLine(setup) + "\n");
    savingClassIn(folder.path(), [&] { appendTo(made->log_, first); });
    made->lineIsOpen_ = false;
    folder.setAutoRemove(false);
    return made;
}

ClassFolder::ClassFolder(QString path)
    : path_(std::move(path)), lock_(path_ + lockName), log_(path_ + logName) {
    lock_.setStaleLockTime(0);
    if (!lock_.tryLock() && lock_.error() == QLockFile::LockFailedError)
        throw InputError(tr("This class is running in another copy of Kanal16.").toStdString());
    savingClassIn(path_, [&] { openForAppending(log_); });
    QFile file(path_ + accessName);
    const QJsonObject access =
        QJsonDocument::fromJson(file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray()).object();
    credentials_ = {access[u"code"].toString().toStdString(), access[u"key"].toString().toLatin1(),
                    access[u"certificate"].toString().toLatin1()};
    port_ = static_cast<quint16>(access[u"port"].toInt());
    if (!readClassCode(credentials_.code) || QSslCertificate(credentials_.certificatePem).isNull())
        credentials_ = Credentials::make();
}

void ClassFolder::begin(quint16 port) {
    port_ = port;
    const QJsonDocument access(
        {{QStringLiteral("code"), QString::fromStdString(credentials_.code)},
         {QStringLiteral("key"), QString::fromLatin1(credentials_.keyPem)},
         {QStringLiteral("certificate"), QString::fromLatin1(credentials_.certificatePem)},
         {QStringLiteral("port"), port}});
    savingClassIn(path_, [&] { writeFile(path_ + accessName, access.toJson(), {.ownerOnly = true}); });
    QFile::remove(path_ + endedName);
}

std::optional<QString> ClassFolder::append(const std::string& lines) {
    const qint64 size = log_.size();
    try {
        appendTo(log_, QByteArray::fromStdString((lineIsOpen_ ? "\n" : "") + lines + "\n"));
        lineIsOpen_ = false;
        return std::nullopt;
    } catch (const WriteError& error) {
        lineIsOpen_ = true;
        log_.resize(size);
        return error.reason();
    }
}

void ClassFolder::end() {
    try {
        writeFile(path_ + endedName, "");
    } catch (const WriteError&) {
        // Without the mark it is merely offered for resuming.
        return;
    }
}

void ClassFolder::discard() {
    log_.close();
    lock_.unlock();
    QDir(path_).removeRecursively();
}

} // namespace kanal16::classroom
