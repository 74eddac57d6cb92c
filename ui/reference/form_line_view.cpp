#include "ui/reference/form_line_view.h"

#include "ui/theme/theme.h"

#include <QPainter>
#include <QtMath>

namespace kanal16::ui {
namespace {

constexpr int formRowHeight = 26;
constexpr double blankPadding = 8;

} // namespace

FormLineView::FormLineView(const std::vector<FormPiece>& pieces, QWidget* parent) : QWidget(parent) {
    QSizePolicy policy(QSizePolicy::Preferred, QSizePolicy::Preferred);
    policy.setHeightForWidth(true);
    setSizePolicy(policy);

    QStringList words;
    int openParts = 0;
    for (const FormPiece& piece : pieces) {
        openParts += piece.opensOptional;
        addRuns(piece, openParts > 0 || piece.closesOptional > 0);
        openParts = std::max(openParts - piece.closesOptional, 0);
        words << QString(piece.opensOptional, '(') + qt(piece.text + " " + piece.repeats()).trimmed() +
                     QString(piece.closesOptional, ')');
    }
    setAccessibleName(words.join(", "));
}

void FormLineView::addRuns(const FormPiece& piece, bool optional) {
    using Kind = FormPiece::Kind;
    bool clings = piece.opensOptional > 0;
    if (clings)
        runs_.push_back({Look::Plain, QString(piece.opensOptional, '('), true, false});
    if (piece.kind == Kind::Blank) {
        runs_.push_back({Look::Blank, qt(piece.text), optional, clings});
    } else {
        const Look look = piece.kind == Kind::Joint    ? Look::Aside
                          : piece.kind == Kind::LeadIn ? Look::Plain
                                                       : Look::Words;
        for (const QString& word : qt(piece.text).split(' '))
            runs_.push_back({look, word, optional, std::exchange(clings, false)});
    }
    if (piece.mostTimes > 1)
        runs_.push_back({Look::Repeats, qt(piece.repeats()), optional, true});
    if (piece.closesOptional > 0)
        runs_.push_back({Look::Plain, QString(piece.closesOptional, ')'), true, true});
}

QFont FormLineView::fontOf(const Run& run) const {
    QFont chosen = font();
    chosen.setPixelSize(run.look == Look::Words ? 15 : run.look == Look::Blank ? 13 : 14);
    chosen.setWeight(run.look == Look::Words || run.look == Look::Repeats ? QFont::Bold : QFont::Normal);
    chosen.setItalic(run.look == Look::Aside);
    return chosen;
}

std::vector<QRectF> FormLineView::boxesFor(int width) const {
    std::vector<QRectF> boxes;
    std::size_t firstClinging = 0;
    QPointF at;
    for (const Run& run : runs_) {
        const double advance = QFontMetricsF(fontOf(run)).horizontalAdvance(run.text);
        if (!run.clings)
            firstClinging = boxes.size();
        if (!boxes.empty())
            at.rx() = boxes.back().right() + (run.clings ? 3 : 5);
        boxes.emplace_back(at,
                           QSizeF(advance + (run.look == Look::Blank ? 2 * blankPadding : 0), formRowHeight));
        const double left = boxes[firstClinging].left();
        if (boxes.back().right() > width && left > 0) {
            for (std::size_t i = firstClinging; i < boxes.size(); ++i)
                boxes[i].translate(-left, formRowHeight);
            at.ry() += formRowHeight;
        }
    }
    return boxes;
}

int FormLineView::heightForWidth(int width) const {
    return runs_.empty() ? 0 : qCeil(boxesFor(width).back().bottom());
}

QSize FormLineView::sizeHint() const {
    return {runs_.empty() ? 0 : qCeil(boxesFor(QWIDGETSIZE_MAX).back().right()), formRowHeight};
}

QSize FormLineView::minimumSizeHint() const {
    return {0, formRowHeight};
}

void FormLineView::paintEvent(QPaintEvent*) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    const QColor accent = palette().color(QPalette::Highlight);
    const QColor muted = palette().color(QPalette::PlaceholderText);
    const std::vector<QRectF> boxes = boxesFor(width());
    for (std::size_t i = 0; i < runs_.size(); ++i) {
        const Run& run = runs_[i];
        if (run.look == Look::Blank) {
            QColor fill = accent;
            fill.setAlphaF(run.optional ? 0 : 0.14F);
            QColor edge = run.optional ? muted : accent;
            edge.setAlphaF(run.optional ? 1 : 0.55F);
            painter.setPen(QPen(edge, 1, run.optional ? Qt::DashLine : Qt::SolidLine));
            painter.setBrush(fill);
            painter.drawRoundedRect(QRectF(boxes[i].toRect()).adjusted(0.5, 2.5, -0.5, -2.5), 5, 5);
        }
        const bool quiet = run.optional || run.look == Look::Aside;
        painter.setPen(quiet ? muted : run.look == Look::Repeats ? accent : palette().color(QPalette::Text));
        painter.setFont(fontOf(run));
        painter.drawText(boxes[i].topLeft() + QPointF(run.look == Look::Blank ? blankPadding : 0, 18),
                         run.text);
    }
}

} // namespace kanal16::ui
