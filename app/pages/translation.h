#pragma once

#include "core/content/localised.h"

#include <QTranslator>

namespace kanal16 {

/// While it lives, texts that are made are in its language.
class Translation {
public:
    explicit Translation(Language language);

private:
    QTranslator own_;
    QTranslator qts_; ///< for Qt's own dialogs
};

} // namespace kanal16
