#include "ui/progress/mastery_card.h"

#include "ui/theme/theme.h"

#include <QBoxLayout>
#include <QKeyEvent>
#include <QLabel>
#include <QPainter>
#include <QScrollArea>

namespace kanal16::ui {
namespace {

constexpr int skillRowInset = 8;

QColor colourOfStage(study::Stage stage) {
    return stage == study::Stage::Secure  ? colour::good
           : stage == study::Stage::Alone ? colour::accent
           : stage == study::Stage::New   ? colour::muted
                                          : colour::caution;
}

} // namespace

SkillRow::SkillRow(const study::SkillStanding& standing, const QString& stage)
    : title_(qt(standing.title)), stage_(stage), mastery_(standing.mastery),
      colour_(colourOfStage(standing.record.stage)),
      due_(standing.due && standing.record.stage >= study::Stage::Alone) {
    setObjectName(qt(standing.topic.skill.text()));
    setAccessibleName(title_);
    const QString figures = tr("%1% mastered. Passed %2 of %3 tries.")
                                .arg(mastery_)
                                .arg(standing.record.passes)
                                .arg(standing.record.tries);
    setAccessibleDescription(stage_ + QStringLiteral(". ") + figures);
    setToolTip(QStringLiteral("<b>%1</b><br>%2").arg(title_.toHtmlEscaped(), figures));
    setAttribute(Qt::WA_Hover);
    setFixedHeight(36);
    setFocusPolicy(Qt::TabFocus);
    setEnabled(standing.practice.has_value());
    if (isEnabled())
        setCursor(Qt::PointingHandCursor);
}

void SkillRow::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter)
        click();
    else
        QAbstractButton::keyPressEvent(event);
}

void SkillRow::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    const bool pointedAt = isEnabled() && (underMouse() || hasFocus());
    if (pointedAt) {
        painter.setPen(hasFocus() ? QPen(colour::text) : QPen(Qt::NoPen));
        painter.setBrush(colour::raised);
        painter.drawRoundedRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5), 6, 6);
    }
    const QRect line(skillRowInset, 3, width() - 2 * skillRowInset, 20);
    const QString standing =
        mastery_ == 0 ? stage_ : tr("%1 · %2%").arg(due_ ? tr("Due") : stage_).arg(mastery_);
    const QString note = pointedAt ? tr("Practise") : standing;
    painter.setPen(pointedAt ? colour::accent : due_ ? colour::warning : colour::muted);
    painter.drawText(line, Qt::AlignRight | Qt::AlignVCenter, note);
    const int room = line.width() - fontMetrics().horizontalAdvance(note) - skillRowInset;
    painter.setPen(colour::text);
    painter.drawText(line, Qt::AlignVCenter, fontMetrics().elidedText(title_, Qt::ElideRight, room));

    QRectF bar(line.left(), line.bottom() + 4, line.width(), 4);
    painter.setPen(Qt::NoPen);
    painter.setBrush(colour::line);
    painter.drawRoundedRect(bar, 2, 2);
    bar.setWidth(bar.width() * mastery_ / 100);
    painter.setBrush(colour_);
    painter.drawRoundedRect(bar, 2, 2);
}

MasteryCard::MasteryCard(const study::Tutor& tutor, const PractiseAction& practise) {
    auto* list = new QWidget;
    auto* rows = new QVBoxLayout(list);
    rows->setContentsMargins({});
    rows->setSpacing(0);
    std::optional<study::SkillGroup> group;
    for (const study::SkillStanding& standing : tutor.skills()) {
        if (group != standing.topic.group) {
            QLabel* heading = plainLabel(qt(tutor.titleOf(standing.topic.group)), "strong");
            heading->setContentsMargins(skillRowInset, group ? 14 : 0, 0, 3);
            rows->addWidget(heading);
        }
        group = standing.topic.group;
        auto* row = new SkillRow(standing, qt(tutor.titleOf(standing.record.stage)));
        if (standing.practice)
            connect(row, &SkillRow::clicked, this, [practise, what = *standing.practice] { practise(what); });
        rows->addWidget(row);
    }
    rows->addStretch();

    QVBoxLayout* column = layOutAsCard(*this);
    column->setContentsMargins(column->contentsMargins() - QMargins(skillRowInset, 0, skillRowInset, 4));
    QLabel* heading = plainLabel(tr("MASTERY BY PROCEDURE"), "heading");
    heading->setContentsMargins(skillRowInset, 0, 0, 0);
    column->addWidget(heading);
    column->addWidget(scrollerFor(list), 1);
}

} // namespace kanal16::ui
