#include "app/storage/content_folders.h"

#include "app/settings/data_folder.h"
#include "app/storage/text_file.h"
#include "core/exam/content_check.h"

#include <QDir>
#include <QResource>

namespace kanal16 {
namespace {

QFileInfoList yamlFilesIn(const QString& folder) {
    return QDir(folder).entryInfoList({QStringLiteral("*.yaml"), QStringLiteral("*.yml")}, QDir::Files,
                                      QDir::Name);
}

QFileInfoList foldersIn(const QString& root, const QStringList& names) {
    return QDir(root).entryInfoList(names, QDir::Dirs | QDir::NoDotAndDotDot, QDir::Name);
}

std::string builtIn(const QString& path) {
    return QResource(path).uncompressedData().toStdString();
}

} // namespace

ContentFiles shippedContent() {
    ContentFiles files;
    const QDir root(QStringLiteral(":/content"));
    for (const QString& folder : root.entryList(QDir::NoFilter, QDir::Name)) {
        for (const QString& name : QDir(root.filePath(folder)).entryList(QDir::NoFilter, QDir::Name)) {
            const QString path = folder + u'/' + name;
            files.push_back({.path = path.toStdString(),
                             .text = builtIn(QStringLiteral(":/content/") + path),
                             .packed = builtIn(QStringLiteral(":/packed/") + path)});
        }
    }
    return files;
}

UsableContent usableContent(const std::function<bool(const ContentFile&)>& skipped) {
    QStringList kinds;
    for (const std::string_view kind : namesOf(ContentKind{}))
        kinds.append(QString::fromUtf8(kind.data(), std::ssize(kind)));
    ContentFiles own;
    std::vector<InputError> unreadable;
    for (const QFileInfo& folder : foldersIn(dataFolder(), kinds)) {
        for (const QFileInfo& entry : yamlFilesIn(folder.filePath())) {
            const std::string path = entry.filePath().toStdString();
            try {
                own.push_back({path, readTextFile(path, {maxContentFileBytes, "1 MB"})});
            } catch (const InputError& error) {
                unreadable.push_back(error);
            }
        }
    }
    if (skipped)
        std::erase_if(own, skipped);
    UsableContent usable = usableOf(shippedContent(), own);
    usable.leftOut.insert(usable.leftOut.end(), unreadable.begin(), unreadable.end());
    return usable;
}

} // namespace kanal16
