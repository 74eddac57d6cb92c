#include "ui/drill/dictation_form.h"

#include "ui/drill/looks.h"
#include "ui/theme/theme.h"

#include <QGridLayout>
#include <QKeyEvent>
#include <QLabel>
#include <QLineEdit>

#include <algorithm>
#include <utility>

namespace kanal16::ui {
namespace {

/// Shows the shape of an answer and none of its value.
QString hintFor(const drill::Part& part, drill::Reply reply) {
    if (reply == drill::Reply::Say)
        return DictationForm::tr("Type the words that you would say");
    if (std::holds_alternative<drill::due::Gist>(part.due))
        return DictationForm::tr("Key words");
    if (const auto* place = std::get_if<drill::due::Place>(&part.due))
        return std::holds_alternative<LatLon>(place->position)
                   ? DictationForm::tr("Such as 12 34.5 N 012 34.5 E")
                   : DictationForm::tr("Waterway and kilometre");
    return {};
}

} // namespace

DictationForm::DictationForm(QWidget* parent)
    : QWidget(parent), grid_(new QGridLayout(this)), tabAnchor_(new QWidget(this)) {
    tabAnchor_->hide();
    setObjectName(QStringLiteral("dictation-form"));
    grid_->setContentsMargins(0, 0, 0, 0);
    grid_->setHorizontalSpacing(12);
    grid_->setVerticalSpacing(5);
    grid_->setColumnStretch(1, 1);
}

void DictationForm::setQuestion(const drill::Question& question) {
    setFocusProxy(nullptr);
    looks::clear(*grid_);
    rows_.clear();
    for (const drill::Part& part : question.parts)
        addRow(part, hintFor(part, question.reply), question.reply != drill::Reply::Say);
    if (rows_.empty())
        return;
    // New widgets join the end of the window's tab order; these belong where the form stands.
    QWidget* previous = tabAnchor_;
    tabAnchor_->setFocusPolicy(Qt::TabFocus);
    for (const Row& row : rows_)
        setTabOrder(std::exchange(previous, row.field), row.field);
    tabAnchor_->setFocusPolicy(Qt::NoFocus);
    setFocusProxy(rows_.front().field);
}

void DictationForm::addRow(const drill::Part& part, const QString& hint, bool labelled) {
    const Row row{new QLineEdit, looks::label({}, "sign", 16, "strong"), looks::label({}, "note")};
    row.field->setObjectName(qt(part.id));
    row.field->setAccessibleName(qt(part.label));
    row.field->setPlaceholderText(hint);
    // One UTF-16 unit is at most three bytes.
    row.field->setMaxLength(drill::maxAnswerBytes / 3);
    QFont font = row.field->font();
    font.setPixelSize(15);
    row.field->setFont(font);
    connect(row.field, &QLineEdit::textEdited, this, &DictationForm::edited);

    const int line = static_cast<int>(rows_.size()) * 2;
    if (labelled) {
        QLabel* label = plainLabel(qt(part.label), "muted");
        label->setWordWrap(false);
        label->setBuddy(row.field);
        grid_->addWidget(label, line, 0);
    }
    grid_->addWidget(row.field, line, 1);
    grid_->addWidget(row.sign, line, 2);
    grid_->addWidget(row.note, line + 1, 1);
    row.sign->setFixedWidth(16);
    row.sign->hide();
    row.note->hide();
    row.field->show();
    rows_.push_back(row);
}

drill::Answer DictationForm::answer() const {
    drill::Answer answer;
    answer.parts.reserve(rows_.size());
    for (const Row& row : rows_)
        answer.parts.push_back(row.field->text().toStdString());
    return answer;
}

void DictationForm::setAnswer(const drill::Answer& answer) {
    for (std::size_t i = 0; i < rows_.size(); ++i)
        rows_[i].field->setText(i == 0 && answer.heard    ? qt(answer.heard->text)
                                : i < answer.parts.size() ? qt(answer.parts[i])
                                                          : QString());
}

bool DictationForm::isEmpty() const {
    return std::all_of(rows_.begin(), rows_.end(),
                       [](const Row& row) { return row.field->text().trimmed().isEmpty(); });
}

void DictationForm::showMarks(const drill::Marked& marked) {
    for (std::size_t i = 0; i < std::min(rows_.size(), marked.parts.size()); ++i) {
        const drill::MarkedPart& part = marked.parts[i];
        const Row& row = rows_[i];
        row.field->setText(qt(part.answered));
        row.field->setCursorPosition(0);
        row.field->setPlaceholderText({});
        row.field->setReadOnly(true);
        row.sign->setText(looks::signFor(part.right));
        row.sign->setAccessibleName(part.right ? tr("Right") : tr("Wrong"));
        looks::tint(*row.sign, looks::colourFor(part.right));
        row.sign->show();

        QStringList note;
        if (!part.answered.empty() && !part.mend.empty())
            note << qt(part.mend);
        if (!part.right)
            note << tr("Right answer: %1").arg(qt(part.due));
        row.note->setText(note.join(u'\n'));
        looks::tint(*row.note, colour::caution);
        row.note->setVisible(!note.isEmpty());
        row.field->setAccessibleDescription(row.sign->accessibleName() + u' ' + row.note->text());
    }
}

void DictationForm::keyPressEvent(QKeyEvent* event) {
    const auto row =
        std::find_if(rows_.begin(), rows_.end(), [this](const Row& r) { return r.field == focusWidget(); });
    const bool enter = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
    if (row == rows_.end() || row->field->isReadOnly())
        return QWidget::keyPressEvent(event);
    const bool last = row + 1 == rows_.end();
    if (enter && (last || event->modifiers().testFlag(Qt::ControlModifier))) {
        if (!event->isAutoRepeat())
            emit submitted();
    } else if ((enter || event->key() == Qt::Key_Down) && !last) {
        (row + 1)->field->setFocus();
    } else if (event->key() == Qt::Key_Up && row != rows_.begin()) {
        (row - 1)->field->setFocus();
    } else {
        QWidget::keyPressEvent(event);
    }
}

} // namespace kanal16::ui
