#include "ui/theme/question.h"

#include <QMessageBox>
#include <QPushButton>

namespace kanal16::ui {

QDialog* askFirst(QWidget* parent, const Question& question, const std::function<void()>& step) {
    auto* box = new QMessageBox(QMessageBox::NoIcon, question.title, question.consequence, {}, parent);
    box->setTextFormat(Qt::PlainText);
    box->setAttribute(Qt::WA_DeleteOnClose);
    QPushButton* goAhead = box->addButton(question.goAhead, QMessageBox::DestructiveRole);
    goAhead->setObjectName(QLatin1String(question.name));
    box->setDefaultButton(box->addButton(question.stay, QMessageBox::RejectRole));
    QObject::connect(goAhead, &QPushButton::clicked, parent, step);
    box->open();
    return box;
}

} // namespace kanal16::ui
