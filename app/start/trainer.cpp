#include "app/start/trainer.h"

#include <QLibrary>

namespace kanal16 {

LoadedTrainer loadTrainer(const QString& library) {
    QLibrary file(library);
    if (const auto entry = reinterpret_cast<Trainer* (*)()>(file.resolve("kanal16Trainer")))
        return {entry()};
    // The translations are in the library.
    return {nullptr, QStringLiteral("A part of Kanal16 is missing. Install it again.\n"
                                    "Ein Teil von Kanal16 fehlt. Installiere es neu.\n\n") +
                         file.errorString()};
}

} // namespace kanal16
