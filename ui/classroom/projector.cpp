#include "ui/classroom/projector.h"

#include "core/dsc/description.h"
#include "ui/panel/radio_panel.h"
#include "ui/practice/markup.h"

#include <QGuiApplication>
#include <QKeyEvent>
#include <QPainter>
#include <QRegularExpression>
#include <QScreen>

namespace kanal16::ui {
namespace {

using BoardCells = std::vector<CaptionBoard::Cell>;

/// Without the status line and the soft keys, which are not what changes.
BoardCells displayCells(const radio::Snapshot& set) {
    BoardCells cells;
    if (!set.on)
        return cells;
    const radio::Screen& screen = set.screen;
    const QString figure = screen.form == radio::Screen::Form::Channel ? qt(set.channel.text()) + u' '
                           : screen.form == radio::Screen::Form::Countdown
                               ? QString::number(screen.secondsLeft) + u' '
                               : QString();
    cells.push_back({figure + qt(screen.title), {}, {}, colour::accent});
    for (const radio::Row& row : screen.rows)
        cells.push_back({(row.selected ? QStringLiteral("▸ ") : QString()) + qt(row.text + " " + row.detail),
                         {},
                         {},
                         row.selected ? colour::caution : colour::text,
                         true});
    return cells;
}

} // namespace

Projector::Projector(const Library& library, const radio::Model& model, Language language, QWidget* parent)
    : QWidget(parent, Qt::Window), phrases_(library.books.phrases()), model_(model), language_(language),
      heading_(new CaptionBoard(this)), board_(new CaptionBoard(this)) {
    setObjectName(QStringLiteral("projector-view"));
    setWindowTitle(tr("Projector – Kanal16"));
    setFocusPolicy(Qt::StrongFocus);
    heading_->setObjectName(QStringLiteral("heading"));
    board_->setObjectName(QStringLiteral("board"));
    for (Set& set : sets_) {
        set = {new RadioPanel(this), new CaptionBoard(this)};
        set.panel->setLanguage(language);
        set.panel->setModel(model);
        set.panel->setAttribute(Qt::WA_TransparentForMouseEvents);
    }
    resize(1024, 768);
}

void Projector::present() {
    for (QScreen* other : QGuiApplication::screens()) {
        if (parentWidget() && other != parentWidget()->screen())
            setGeometry(other->geometry());
    }
    showFullScreen();
    activateWindow();
    setFocus();
}

BoardCells Projector::cellsOf(const classroom::Slide::Speech& speech) const {
    BoardCells cells;
    std::size_t done = 0;
    const auto addPlain = [&](std::size_t end) {
        static const QRegularExpression leadingStops(QStringLiteral("^[\\s,.;:]+"));
        const QString words = qt(Span{done, std::max(done, end)}.of(speech.text)).remove(leadingStops);
        if (!words.isEmpty())
            cells.push_back({words, {}, {}, colour::text});
    };
    for (const Mark& mark : speech.marks) {
        addPlain(mark.span.begin);
        // The speaker may be a land station, which the findings' "Ship's name" would not fit.
        const QString name =
            mark.element == Element::Name
                ? tr("Own name")
                : qt(phrases_.say("slip.part." + std::string(nameOf(mark.element)), language_));
        cells.push_back({qt(mark.span.of(speech.text)),
                         mark.fault ? QStringLiteral("✗ ") + name : name,
                         {},
                         mark.fault ? colour::danger : colour::accent});
        done = mark.span.end;
    }
    addPlain(speech.text.size());
    constexpr std::size_t mostFindings = 2;
    std::size_t shown = 0;
    for (const Finding& finding : speech.findings) {
        if (finding.severity != Severity::Note && shown++ < mostFindings)
            cells.push_back(
                {QStringLiteral("✗ ") + qt(finding.message), {}, {}, colourOf(finding.severity), true});
    }
    return cells;
}

BoardCells Projector::cellsOf(const dsc::Message& call) const {
    BoardCells cells;
    for (const auto& [name, symbols, meaning] : dsc::openUp(call, language_)) {
        QStringList numbers;
        for (const dsc::Symbol symbol : symbols)
            numbers << QString::asprintf("%02d", symbol);
        cells.push_back({qt(meaning), qt(name), numbers.join(u' '), colour::accent});
    }
    return cells;
}

QString Projector::describe(const radio::Input& move) const {
    const auto titleOf = [this](const std::string& control) {
        const auto found = model_.explanations.find(control);
        return found == model_.explanations.end() ? QString() : qt(found->second.title.in(language_));
    };
    if (const auto* turn = std::get_if<radio::Turn>(&move))
        return tr("Turn: %1").arg(titleOf(radio::controlName(turn->knob)));
    if (const auto* cover = std::get_if<radio::MoveCover>(&move))
        return cover->open ? tr("Lift the red cover") : tr("Close the red cover");
    const auto* down = std::get_if<radio::KeyDown>(&move);
    const radio::KeyPlace* key = down ? model_.layout.find(down->key) : nullptr;
    if (!key)
        return {};
    if (down->key == radio::Key::Distress)
        return tr("Hold: %1").arg(qt(key->label));
    return tr("Press: %1").arg(key->label.empty() ? titleOf(radio::controlName(down->key)) : qt(key->label));
}

void Projector::showSlide(const classroom::Slide& slide) {
    heading_->showCells({{qt(slide.heading), {}, {}, colour::text}}, 0.5);
    const auto* speech = std::get_if<classroom::Slide::Speech>(&slide.onAir);
    const auto* call = std::get_if<dsc::Message>(&slide.onAir);
    for (std::size_t side = 0; side < sets_.size(); ++side) {
        const classroom::Slide::Set* set = side == 0        ? &slide.sender
                                           : slide.receiver ? &*slide.receiver
                                                            : nullptr;
        sets_[side].station = set ? qt(set->station) : QString();
        sets_[side].panel->setVisible(set != nullptr);
        sets_[side].display->setVisible(set && !speech && !call);
        if (set) {
            sets_[side].panel->showSnapshot(set->snapshot);
            sets_[side].display->showCells(displayCells(set->snapshot), 0.13);
        }
    }
    senderPanel().glow(slide.move);
    board_->setVisible(speech || call);
    board_->showCells(speech ? cellsOf(*speech) : call ? cellsOf(*call) : BoardCells{}, 0.14);
    speaker_ = call ? tr("DSC on channel 70")
               : speech && !speech->from.empty()
                   ? tr("%1 on channel %2").arg(qt(speech->from), qt(speech->channel.text()))
               : slide.move ? describe(*slide.move)
                            : QString();
    place();
}

void Projector::showInvitation(const QString& name, const QStringList& addresses, const QString& code,
                               const QStringList& present) {
    heading_->showCells({{tr("%1: open Kanal16, and go to Class").arg(name), {}, {}, colour::text}}, 0.5);
    for (Set& set : sets_) {
        set.panel->hide();
        set.display->hide();
        set.station.clear();
    }
    board_->show();
    board_->showCells(
        {{addresses.first(), tr("Address"), addresses.mid(1, 2).join(QStringLiteral("   ")), colour::accent},
         {code, tr("Code"), {}, colour::accent, true}});
    speaker_.clear();
    showFoot(present.join(QStringLiteral(", ")), tr("Joined: %1   Esc closes").arg(present.size()));
    place();
}

void Projector::showFoot(const QString& left, const QString& right) {
    foot_ = {left, right};
    update();
}

QRect Projector::footBox() const {
    const int margin = height() / 40;
    return {margin, height() * 94 / 100, width() - 2 * margin, height() * 5 / 100};
}

void Projector::place() {
    const int margin = height() / 40;
    const int line = height() / 18;
    const int inner = width() - 2 * margin;
    heading_->setGeometry(margin, margin / 2, inner, height() / 10);
    const int shown =
        static_cast<int>(!sets_[0].panel->isHidden()) + static_cast<int>(!sets_[1].panel->isHidden());
    int top = heading_->geometry().bottom();
    if (shown > 0) {
        const double shape = radio::Layout::height / radio::Layout::width;
        const int across = std::min((width() - margin) / shown, static_cast<int>(height() * 0.36 / shape));
        const int high = static_cast<int>(across * shape);
        for (int side = 0; side < shown; ++side) {
            const Set& set = sets_[static_cast<std::size_t>(side)];
            const int left = (width() - across * shown) / 2 + side * across;
            set.panel->setGeometry(left + margin / 6, top + line * 4 / 5, across - margin / 3, high);
            const int below = set.panel->geometry().bottom() + line * 5 / 4;
            set.display->setGeometry(left + margin, below, across - 2 * margin, footBox().top() - below);
        }
        top = sets_[0].display->y();
    }
    board_->setGeometry(margin, top, inner, footBox().top() - top);
    update();
}

void Projector::resizeEvent(QResizeEvent*) {
    place();
}

void Projector::paintEvent(QPaintEvent*) {
    QPainter painter(this);
    const int line = height() / 18;
    const auto write = [&](QRect box, double size, QColor ink, Qt::Alignment alignment, const QString& text) {
        QFont large = font();
        large.setPixelSize(std::max(static_cast<int>(line * size), 1));
        large.setWeight(size > 0.5 ? QFont::DemiBold : QFont::Normal);
        painter.setFont(large);
        painter.setPen(ink);
        painter.drawText(box, alignment | Qt::AlignVCenter,
                         painter.fontMetrics().elidedText(text, Qt::ElideRight, box.width()));
        return painter.fontMetrics().horizontalAdvance(text);
    };
    for (const Set& set : sets_)
        write({set.panel->x(), set.panel->y() - line * 4 / 5, set.panel->width(), line * 4 / 5}, 0.55,
              colour::muted, Qt::AlignHCenter, set.station);
    write({0, senderPanel().geometry().bottom(), width(), line * 5 / 4}, 0.75, colour::caution,
          Qt::AlignHCenter, speaker_);
    const int taken = write(footBox(), 0.36, colour::muted, Qt::AlignRight, foot_[1]);
    write(footBox().adjusted(0, 0, -taken - line, 0), 0.36, colour::muted, Qt::AlignLeft, foot_[0]);
}

void Projector::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Escape)
        close();
    else
        event->ignore();
}

} // namespace kanal16::ui
