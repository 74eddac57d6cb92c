#include "ui/theme/recolouring.h"

#include <QAbstractItemView>
#include <QComboBox>
#include <QLabel>
#include <QPlainTextEdit>
#include <QRegularExpression>
#include <QTextBlock>
#include <QTextEdit>

#include <functional>

namespace kanal16::ui {
namespace {

QString withEach(const QRegularExpression& pattern, const QString& text,
                 const std::function<QString(const QString&)>& changed) {
    QString result;
    qsizetype done = 0;
    for (const QRegularExpressionMatch& match : pattern.globalMatch(text)) {
        result += text.sliced(done, match.capturedStart() - done) + changed(match.captured());
        done = match.capturedEnd();
    }
    return result + text.sliced(done);
}

/// Returns whether it had any colour.
bool recolourFormat(QTextFormat& format, const Recolouring& recolouring) {
    bool coloured = false;
    for (const int part :
         {QTextFormat::ForegroundBrush, QTextFormat::BackgroundBrush, QTextFormat::FrameBorderBrush}) {
        if (const QBrush brush = format.brushProperty(part); brush.style() == Qt::SolidPattern) {
            format.setProperty(part, QBrush(recolouring(brush.color())));
            coloured = true;
        }
    }
    return coloured;
}

void recolourDocument(QTextDocument& document, const Recolouring& recolouring) {
    // Gathered first, since a change of format joins and splits the fragments.
    QList<QTextEdit::ExtraSelection> pieces;
    QTextCursor whole(&document);
    whole.beginEditBlock();
    for (QTextBlock block = document.begin(); block.isValid(); block = block.next()) {
        if (QTextBlockFormat format = block.blockFormat(); recolourFormat(format, recolouring))
            QTextCursor(block).setBlockFormat(format);
        for (auto each = block.begin(); !each.atEnd(); ++each) {
            const QTextFragment fragment = each.fragment();
            QTextEdit::ExtraSelection piece{QTextCursor(&document), fragment.charFormat()};
            piece.cursor.setPosition(fragment.position());
            piece.cursor.setPosition(fragment.position() + fragment.length(), QTextCursor::KeepAnchor);
            if (recolourFormat(piece.format, recolouring))
                pieces << piece;
        }
    }
    for (QTextEdit::ExtraSelection& piece : pieces)
        piece.cursor.setCharFormat(piece.format);
    for (QTextFrame* frame : document.rootFrame()->childFrames()) {
        if (QTextFrameFormat format = frame->frameFormat(); recolourFormat(format, recolouring))
            frame->setFrameFormat(format);
    }
    whole.endEditBlock();
}

void recolourItems(QAbstractItemModel& model, const QModelIndex& parent, const Recolouring& recolouring) {
    for (int row = 0; row < model.rowCount(parent); ++row) {
        for (int column = 0; column < model.columnCount(parent); ++column) {
            const QModelIndex item = model.index(row, column, parent);
            if (const QVariant ink = item.data(Qt::ForegroundRole); ink.isValid())
                model.setData(item, QBrush(recolouring(ink.value<QBrush>().color())), Qt::ForegroundRole);
        }
        if (const QModelIndex first = model.index(row, 0, parent); model.hasChildren(first))
            recolourItems(model, first, recolouring);
    }
}

} // namespace

QColor Recolouring::operator()(QColor colour) const {
    const auto change = changes_.find(colour.rgb());
    if (change == changes_.end())
        return colour;
    QColor changed = change->second;
    changed.setAlpha(colour.alpha());
    return changed;
}

QString Recolouring::inStyle(const QString& style) const {
    static const QRegularExpression colourName(QStringLiteral("#[0-9a-f]{6}\\b"));
    return withEach(colourName, style, [this](const QString& name) { return (*this)(QColor(name)).name(); });
}

/// Only within tags, so that a learner's words stay as they are.
QString Recolouring::inMarkup(const QString& markup) const {
    static const QRegularExpression tag(QStringLiteral("<[^>]*>"));
    return withEach(tag, markup, [this](const QString& found) { return inStyle(found); });
}

void Recolouring::applyTo(QWidget& widget) const {
    if (const QString style = inStyle(widget.styleSheet()); style != widget.styleSheet())
        widget.setStyleSheet(style);
    if (auto* label = qobject_cast<QLabel*>(&widget); label && label->textFormat() == Qt::RichText) {
        label->setText(inMarkup(label->text()));
    } else if (auto* text = qobject_cast<QTextEdit*>(&widget)) {
        recolourDocument(*text->document(), *this);
    } else if (auto* words = qobject_cast<QPlainTextEdit*>(&widget)) {
        QList<QTextEdit::ExtraSelection> marks = words->extraSelections();
        for (QTextEdit::ExtraSelection& mark : marks)
            recolourFormat(mark.format, *this);
        words->setExtraSelections(marks);
    } else if (auto* box = qobject_cast<QComboBox*>(&widget)) {
        recolourItems(*box->model(), {}, *this);
    } else if (auto* list = qobject_cast<QAbstractItemView*>(&widget); list && list->model()) {
        recolourItems(*list->model(), {}, *this);
    }
}

ThemeChanges& themeChanges() {
    static ThemeChanges changes;
    return changes;
}

} // namespace kanal16::ui
