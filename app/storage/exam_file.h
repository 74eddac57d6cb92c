#pragma once

#include <QStringList>

#include <optional>
#include <string>

namespace kanal16 {

/// One learner's unfinished exam, in the data folder, so that it outlasts a crash.
class ExamFile {
public:
    /// Any text will do for the name, since only its hash goes into the file's.
    explicit ExamFile(std::string_view learner);

    /// Nothing when no exam is under way. Throws InputError when the file cannot be read.
    std::optional<std::string> load() const;
    /// Throws WriteError, and the last state is then still there.
    void save(std::string_view sitting) const;
    void remove() const;
    /// Keeps a file that could not be resumed under another name, so that the next exam does not overwrite
    /// it.
    void setAside() const;

    // These three also cover the files that were set aside.
    /// Returns false, with the exam where it was, if it cannot be moved. One that lies under that name
    /// already is set aside.
    bool passTo(std::string_view learner) const;
    bool canBeErased() const;
    void erase() const;

    const QString& path() const { return path_; }

private:
    QStringList filesSetAside() const;
    QString freePlaceAside() const;

    QString path_;
};

} // namespace kanal16
