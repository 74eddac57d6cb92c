#include "ui/practice/words_edit.h"

#include "ui/practice/markup.h"
#include "ui/theme/theme.h"

#include <QStyle>

#include <algorithm>
#include <utility>

namespace kanal16::ui {

WordsEdit::WordsEdit(QWidget* parent) : QPlainTextEdit(parent) {
    setObjectName(QStringLiteral("words"));
    setAccessibleName(tr("Your transmission"));
    setTabChangesFocus(true);
    setPrompt(Prompt::Key);
}

void WordsEdit::setPrompt(Prompt prompt) {
    if (prompt == prompt_)
        return;
    prompt_ = prompt;
    showPrompt();
}

void WordsEdit::setLettersTaken(bool taken) {
    if (std::exchange(lettersTaken_, taken) != taken)
        showPrompt();
}

void WordsEdit::showPrompt() {
    const Prompt prompt = prompt_.value_or(Prompt::Key);
    const std::array prompts{
        tr("Type what you would say, and press Enter. With F2, the letter keys work the radio."),
        tr("You are on the air. Type your call, then press Enter to let go of the key."),
        tr("Hold the microphone or the space bar, speak, and let go. You can also type here."),
        tr("You are on the air. Speak now."),
        tr("Working out your words…"),
        tr("Watch and listen."),
        tr("Your words go out when the channel is free. Esc takes them back."),
        tr("Your words are going out…")};
    setPlaceholderText(lettersTaken_ && (prompt == Prompt::Key || prompt == Prompt::HoldKey)
                           ? tr("The letter keys work the radio. Press F3 to type your call.")
                           : prompts[static_cast<std::size_t>(prompt)]);
    setProperty("keyed", prompt == Prompt::Type || prompt == Prompt::Speak || prompt == Prompt::GoingOut);
    style()->unpolish(this);
    style()->polish(this);
    viewport()->update();
}

void WordsEdit::showMarks(const std::vector<Mark>& marks) {
    // A position or a repeat may be some words short of whole.
    constexpr std::ptrdiff_t unfinishedWords = 2;
    const std::string text = words();
    const auto positionOf = [&](std::size_t byte) {
        return static_cast<int>(qt(std::string_view(text).substr(0, byte)).size());
    };
    QList<QTextEdit::ExtraSelection> selections;
    for (const Mark& mark : marks) {
        const bool beingTyped = &mark == &marks.back() &&
                                std::count(text.begin() + mark.span.end, text.end(), ' ') <= unfinishedWords;
        if (mark.fault && beingTyped)
            continue;
        QTextEdit::ExtraSelection selection{textCursor(), {}};
        selection.cursor.setPosition(positionOf(mark.span.begin));
        selection.cursor.setPosition(positionOf(mark.span.end), QTextCursor::KeepAnchor);
        selection.format.setForeground(mark.fault ? colourOf(*mark.fault) : colour::good);
        selection.format.setUnderlineStyle(mark.fault ? QTextCharFormat::WaveUnderline
                                                      : QTextCharFormat::NoUnderline);
        selections.append(selection);
    }
    setExtraSelections(selections);
}

void WordsEdit::keyPressEvent(QKeyEvent* event) {
    const bool enter = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
    if (enter && !event->modifiers().testFlag(Qt::ShiftModifier))
        emit sendRequested();
    else if (event->key() == Qt::Key_Escape)
        emit cancelled();
    else
        QPlainTextEdit::keyPressEvent(event);
}

} // namespace kanal16::ui
