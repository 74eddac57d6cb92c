#include "app/window/notice_bar.h"

#include "ui/theme/announce.h"
#include "ui/theme/theme.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>

namespace kanal16 {

NoticeBar::NoticeBar(QWidget* parent)
    : QFrame(parent), text_(ui::plainLabel({}, "strong")),
      close_(ui::namedButton("close-notice", {}, "link")) {
    setProperty("role", QStringLiteral("bar"));
    text_->setObjectName(QStringLiteral("notice"));
    text_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    close_->setFocusPolicy(Qt::TabFocus);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(24, 5, 14, 6);
    row->addWidget(text_, 1);
    row->addWidget(close_);
    fade_.setSingleShot(true);
    fade_.setInterval(std::chrono::seconds(12));
    connect(&fade_, &QTimer::timeout, this, &QWidget::hide);
    connect(close_, &QPushButton::clicked, this, &QWidget::hide);
    hide();
}

void NoticeBar::showProblem(const QString& text) {
    fade_.stop();
    showText(text, ui::colour::warning);
}

void NoticeBar::showNotice(const QString& text) {
    fade_.start();
    showText(text, ui::colour::text);
}

void NoticeBar::showText(const QString& text, QColor tint) {
    text_->setText(text);
    close_->setText(tr("Close"));
    text_->setStyleSheet(QStringLiteral("color:") + tint.name());
    show();
    ui::announce(*this, text);
}

} // namespace kanal16
