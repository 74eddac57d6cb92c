#pragma once

#include "core/content/localised.h"

#include <QDialog>

class QTextBrowser;

namespace kanal16 {

/// The pages of docs/, which are built into the program. It follows no link that leads out of them.
class Manual : public QDialog {
    Q_OBJECT

public:
    Manual(Language language, QWidget* parent);

    /// `name` is a file of docs/.
    void turnTo(const QString& name);

private:
    void dress();

    QTextBrowser* page_;
};

} // namespace kanal16
