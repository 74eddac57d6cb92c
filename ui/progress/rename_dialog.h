#pragma once

#include "core/study/learner.h"

#include <QDialog>

class QLineEdit;

namespace kanal16::ui {

/// Asks for a learner's new name, and takes only one that can be used.
class RenameDialog : public QDialog {
    Q_OBJECT

public:
    RenameDialog(const std::string& current, const std::vector<study::Learner>& learners, QWidget* parent);

    std::string name() const;

private:
    QString objection() const;

    std::vector<std::string> taken_; ///< folded
    QLineEdit* edit_;
};

} // namespace kanal16::ui
