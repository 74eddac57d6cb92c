#include "ui/drill/choice_list.h"

#include "ui/drill/looks.h"
#include "ui/theme/theme.h"

#include <QBoxLayout>
#include <QKeyEvent>
#include <QPushButton>

#include <utility>

namespace kanal16::ui {
namespace {

QString optionText(const QString& lead, QString option) {
    return lead + QStringLiteral("    ") + option.replace(u'&', QStringLiteral("&&"));
}

} // namespace

ChoiceList::ChoiceList(QWidget* parent) : QWidget(parent), column_(new QVBoxLayout(this)) {
    setObjectName(QStringLiteral("choices"));
    setAccessibleName(tr("Options"));
    // The list itself holds the focus at first, so that an Enter too many chooses nothing.
    setFocusPolicy(Qt::TabFocus);
    setStyleSheet(QStringLiteral("QPushButton { text-align: left; font-size: 15px; padding: 9px 14px; }"
                                 "QPushButton:focus { padding: 8px 13px; }"));
    column_->setContentsMargins(0, 0, 0, 0);
    column_->setSpacing(6);
}

void ChoiceList::setOptions(const std::vector<drill::due::Choice::Option>& options) {
    looks::clear(*column_);
    options_.clear();
    buttons_.clear();
    QWidget* previous = this;
    for (const auto& option : options) {
        const QString text = qt(option.text);
        options_ << text;
        QPushButton* button = looks::button(optionText(QString::number(options_.size()), text), "option");
        connect(button, &QPushButton::clicked, this, [this, text] { emit chosen(text); });
        column_->addWidget(button);
        button->show();
        setTabOrder(std::exchange(previous, button), button);
        buttons_ << button;
    }
}

void ChoiceList::showMarks(const QString& chosen, const QString& right) {
    for (qsizetype i = 0; i < buttons_.size(); ++i) {
        buttons_[i]->setEnabled(false);
        const bool isRight = options_[i] == right;
        if (!isRight && options_[i] != chosen)
            continue;
        buttons_[i]->setText(optionText(looks::signFor(isRight), options_[i]));
        buttons_[i]->setStyleSheet(
            QStringLiteral("color: %1; border-color: %1;").arg(looks::colourFor(isRight).name()));
    }
}

void ChoiceList::keyPressEvent(QKeyEvent* event) {
    const int index = event->key() - Qt::Key_1;
    if (index >= 0 && index < buttons_.size())
        buttons_[index]->click();
    else if ((event->key() == Qt::Key_Down || event->key() == Qt::Key_Up) && !buttons_.isEmpty())
        (event->key() == Qt::Key_Down ? buttons_.first() : buttons_.last())->setFocus();
    else
        QWidget::keyPressEvent(event);
}

} // namespace kanal16::ui
