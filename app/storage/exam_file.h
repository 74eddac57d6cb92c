#pragma once

#include <QString>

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

    const QString& path() const { return path_; }

private:
    QString path_;
};

} // namespace kanal16
