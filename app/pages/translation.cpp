#include "app/pages/translation.h"

#include <QCoreApplication>
#include <QLibraryInfo>

namespace kanal16 {

Translation::Translation(Language language) {
    if (language != Language::German)
        return;
    if (own_.load(QStringLiteral(":/i18n/kanal16_de.qm")))
        QCoreApplication::installTranslator(&own_);
    if (qts_.load(QStringLiteral("qtbase_de"), QLibraryInfo::path(QLibraryInfo::TranslationsPath)))
        QCoreApplication::installTranslator(&qts_);
}

} // namespace kanal16
