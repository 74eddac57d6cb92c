#include "ui/practice/call_card.h"

#include "core/coach/delivery.h"
#include "core/procedure/grader.h"
#include "ui/practice/markup.h"
#include "ui/theme/theme.h"

#include <QBoxLayout>
#include <QGridLayout>
#include <QLabel>
#include <QPlainTextEdit>
#include <QPushButton>

namespace kanal16::ui {
namespace {

QLabel* richLabel(const QString& html, const char* name) {
    QLabel* label = plainLabel({});
    label->setObjectName(QLatin1String(name));
    label->setTextFormat(Qt::RichText);
    label->setText(QStringLiteral("<div style='font-size:15px;line-height:125%'>%1</div>").arg(html));
    label->setAlignment(Qt::AlignTop);
    label->setTextInteractionFlags(Qt::TextSelectableByMouse);
    // One endless word must not push the model answer out of the window.
    label->setMinimumWidth(1);
    return label;
}

} // namespace

std::pair<QWidget*, QWidget*> findingCells(const QString& number, Severity severity,
                                           const std::string& message) {
    QLabel* weight = tintedLabel(number + labelOf(severity), colourOf(severity));
    weight->setMinimumWidth(84);
    weight->setAlignment(Qt::AlignTop);
    QLabel* text = plainLabel(qt(message));
    text->setObjectName(QStringLiteral("finding"));
    text->setAlignment(Qt::AlignTop);
    text->setMinimumWidth(1);
    return {weight, text};
}

CallCard::CallCard(GradedCall call, const DebriefContext& context, QWidget* parent)
    : QFrame(parent), call_(std::move(call)) {
    QVBoxLayout* column = layOutAsCard(*this);
    addHeading(*column);
    const QString whose = call_.corrected ? tr("As you corrected it")
                          : call_.heard   ? tr("What was heard")
                                          : tr("You said");
    auto* sides = new QGridLayout;
    sides->setHorizontalSpacing(28);
    sides->addWidget(plainLabel(whose.toUpper(), "heading"), 0, 0);
    sides->addWidget(plainLabel(tr("Model answer").toUpper(), "heading"), 0, 1);
    sides->addWidget(richLabel(markedUp(call_.text, call_.grade), "said"), 1, 0);
    sides->addWidget(richLabel(asRichText(call_.grade.model), "model"), 1, 1);
    sides->setColumnStretch(0, 1);
    sides->setColumnStretch(1, 1);
    column->addLayout(sides);
    if (!call_.grade.findings.empty())
        addFindings(*column, context.hasRecordings);
    if (call_.heard)
        addSpeechRow(*column, context);
}

void CallCard::addHeading(QBoxLayout& column) {
    const Grade& grade = call_.grade;
    auto* heading = new QHBoxLayout;
    heading->addWidget(
        plainLabel(tr("%1, on channel %2").arg(qt(call_.title), qt(call_.channel.text())), "strong"), 1);
    QPushButton* link = namedButton("look-up", tr("Look up the form"), "link");
    connect(link, &QPushButton::clicked, this, [this] { emit referenceRequested(call_.grade.procedure); });
    heading->addWidget(link);
    heading->addSpacing(12);
    heading->addWidget(grade.verdict == Verdict::Repeat ? tintedLabel(tr("? Say again"), colour::caution)
                       : grade.verdict == Verdict::Pass
                           ? tintedLabel(tr("✓ %1 of 100").arg(grade.score), colour::good)
                           : tintedLabel(tr("✗ %1 of 100").arg(grade.score), colour::danger));
    column.addLayout(heading);
}

QWidget* CallCard::playButton(const Clip& clip, const QString& text) {
    QPushButton* button = namedButton("play", text, "link");
    connect(button, &QPushButton::clicked, this, [this, clip] { emit playRequested(clip); });
    return button;
}

void CallCard::addFindings(QBoxLayout& column, bool playable) {
    auto* table = new QGridLayout;
    table->setHorizontalSpacing(10);
    table->setColumnStretch(1, 1);
    int row = 0;
    for (const Finding& finding : call_.grade.findings) {
        const QString number =
            finding.severity == Severity::Note ? QString() : QStringLiteral("%1  ").arg(row + 1);
        const auto [weight, text] = findingCells(number, finding.severity, finding.message);
        table->addWidget(weight, row, 0);
        table->addWidget(text, row, 1);
        if (const auto clip = playable ? clipOf(call_, finding.span) : std::nullopt)
            table->addWidget(playButton(*clip, tr("▶ Hear it")), row, 2, Qt::AlignTop);
        ++row;
    }
    column.addLayout(table);
}

void CallCard::addSpeechRow(QBoxLayout& column, const DebriefContext& context) {
    for (const std::string& remark : remarksOnDelivery(call_, *context.phrases, context.language)) {
        QLabel* label = plainLabel(qt(remark), "muted");
        label->setObjectName(QStringLiteral("delivery"));
        column.addWidget(label);
    }
    auto* row = new QHBoxLayout;
    column.addLayout(row);
    const auto& stretches = call_.heard->stretches;
    if (context.hasRecordings && !stretches.empty()) {
        const int take = call_.clips.empty() ? call_.take : call_.clips.front().take;
        row->addWidget(playButton({{}, take, {}, stretches.back().end}, tr("▶ Hear your call")));
    }
    if (context.mayCorrect) {
        QPushButton* open = namedButton("said-else", tr("I said something else"), "link");
        QWidget* editor = addCorrectionEditor(column);
        connect(open, &QPushButton::clicked, editor, [editor] {
            editor->setVisible(editor->isHidden());
            editor->setFocus();
        });
        row->addWidget(open);
    }
    row->addStretch();
}

QWidget* CallCard::addCorrectionEditor(QBoxLayout& column) {
    auto* editor = new QWidget;
    auto* words = new QPlainTextEdit(qt(call_.text));
    words->setObjectName(QStringLiteral("correction"));
    words->setAccessibleName(tr("What you really said"));
    words->setTabChangesFocus(true);
    words->setFixedHeight(84);
    QPushButton* regrade = namedButton("regrade", tr("Grade these words"), "primary");
    auto* grid = new QGridLayout(editor);
    grid->setContentsMargins(0, 0, 0, 0);
    grid->addWidget(words, 0, 0, 1, 2);
    grid->addWidget(
        plainLabel(tr("Put right what was misheard. The attempt is then marked as corrected."), "muted"), 1,
        0);
    grid->addWidget(regrade, 1, 1);
    grid->setColumnStretch(0, 1);
    editor->setFocusProxy(words);
    editor->hide();
    column.addWidget(editor);
    connect(words, &QPlainTextEdit::textChanged, regrade, [words, regrade] {
        const std::string text = words->toPlainText().toStdString();
        regrade->setEnabled(!trimmed(text).empty() && characterCount(text) <= maxTransmissionCharacters);
    });
    connect(regrade, &QPushButton::clicked, this,
            [this, words] { emit corrected(call_.take, words->toPlainText().toStdString()); });
    return editor;
}

} // namespace kanal16::ui
