#pragma once

#include <QCoreApplication>
#include <QFile>

namespace kanal16 {

class WriteError;

/// A file that grows at its end, over as many runs as it takes. Every failure is a ModelError.
class PartFile {
    Q_DECLARE_TR_FUNCTIONS(PartFile)

public:
    explicit PartFile(const QString& path);

    qint64 size() const { return file_.size(); }
    void append(const QByteArray& bytes);
    void clear();

    /// Makes the folder, and sees that its disk can take that much.
    static void makeRoom(const QString& folder, qint64 bytes);

private:
    [[noreturn]] void fail(const WriteError& error) const;

    QFile file_;
};

} // namespace kanal16
