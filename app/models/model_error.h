#pragma once

#include "core/content/input_error.h"

#include <QString>

namespace kanal16 {

enum class ModelProblem {
    NotInstalled,
    Damaged,
    NoSource, ///< neither a download nor the folder to copy from has it
    Unreachable,
    Refused,    ///< the server answers, but does not give the file
    Overloaded, ///< the server asks for more patience than a user has
    CutOff,
    WrongDownload,
    DiskFull,
    Unwritable,
    Busy,
    Cancelled,
};

/// Its message is in the window's language, and says what to do next.
class ModelError : public InputError {
public:
    ModelError(ModelProblem problem, const QString& message)
        : InputError(message.toStdString()), problem_(problem) {}

    ModelProblem problem() const { return problem_; }

private:
    ModelProblem problem_;
};

} // namespace kanal16
