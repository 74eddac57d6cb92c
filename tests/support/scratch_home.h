#pragma once

#include <QDir>
#include <QFile>
#include <QTemporaryDir>

#include <string>

namespace kanal16::test {

/// An empty data folder for one test, so that none reads or writes the user's.
class ScratchHome {
public:
    ScratchHome() { qputenv("KANAL16_HOME", folder_.path().toUtf8()); }

    std::string path(const std::string& name) const {
        return folder_.filePath(QString::fromStdString(name)).toStdString();
    }

    std::string write(const std::string& name, const std::string& bytes) const {
        QFile file(QString::fromStdString(path(name)));
        if (!QDir().mkpath(QFileInfo(file).path()) || !file.open(QIODevice::WriteOnly) ||
            file.write(QByteArray::fromStdString(bytes)) < 0)
            throw std::runtime_error("cannot write " + path(name));
        return path(name);
    }

private:
    QTemporaryDir folder_;
};

} // namespace kanal16::test
