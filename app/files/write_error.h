#pragma once

#include "core/content/input_error.h"

#include <QCoreApplication>

namespace kanal16 {

/// A file could not be written. The message names it and the cause.
class WriteError : public InputError {
    Q_DECLARE_TR_FUNCTIONS(WriteError)

public:
    enum class Cause { DiskFull, SizeLimit, WriteProtected, NoFolder, IsFolder, Other };

    /// `detail` is the system's own wording, which stands in for Cause::Other.
    WriteError(const QString& path, Cause cause, const QString& detail = {});

    Cause cause() const { return cause_; }
    bool isLackOfRoom() const { return cause_ == Cause::DiskFull || cause_ == Cause::SizeLimit; }
    /// To end a sentence with, in the window's language: "the disk is full".
    const QString& reason() const { return reason_; }

private:
    static QString wordsFor(Cause cause, const QString& detail);

    Cause cause_;
    QString reason_;
};

} // namespace kanal16
