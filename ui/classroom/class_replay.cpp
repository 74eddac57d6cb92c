#include "ui/classroom/class_replay.h"

#include "ui/classroom/class_overview.h"
#include "ui/classroom/export_button.h"
#include "ui/classroom/form_parts.h"
#include "ui/exam/page_parts.h"
#include "ui/theme/theme.h"

#include <QBoxLayout>
#include <QElapsedTimer>
#include <QLabel>
#include <QSlider>

namespace kanal16::ui {
namespace {

constexpr Millis replayStep{200};

int wholeSeconds(Millis time) {
    return static_cast<int>(std::chrono::ceil<std::chrono::seconds>(time).count());
}

QString minutesText(Millis time) {
    return QString::asprintf("%d:%02d", wholeSeconds(time) / 60, wholeSeconds(time) % 60);
}

} // namespace

ClassReplay::ClassReplay(const Library& library, classroom::ClassLog log, QDate day, QWidget* parent)
    : QWidget(parent), review_(library, std::move(log)), overview_(new ClassOverview(review_.view())),
      play_(namedButton("replay-play", {}, "primary")), slider_(new QSlider(Qt::Horizontal)),
      clock_(plainLabel({}, "muted")) {
    QLabel* name = parts::text(qt(review_.view().setup().name), "title");
    name->setMaximumWidth(240);
    for (QLabel* label : {name, clock_})
        label->setWordWrap(false);
    overview_->findChild<QLabel*>(QStringLiteral("chart-hint"))->hide();
    slider_->setObjectName(QStringLiteral("replay-time"));
    slider_->setAccessibleName(tr("Time in the class"));
    slider_->setRange(0, wholeSeconds(review_.length()));
    slider_->setSingleStep(5);
    slider_->setPageStep(60);
    slider_->setTracking(false);
    auto* exporter =
        new ExportButton([this]() -> const classroom::ClassView& { return review_.view(); }, day);
    export_ = exporter;
    export_->setToolTip(tr("The results are those at the end. Move the slider there."));
    QPushButton* back = namedButton("replay-back", tr("Back"));
    QBoxLayout* bar = rowOf({name, play_, slider_, clock_, export_, back});
    bar->setSpacing(10);
    bar->setStretch(2, 1);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(12, 8, 12, 10);
    column->addLayout(bar);
    column->addWidget(overview_, 1);
    setFocusProxy(play_);

    connect(exporter, &ExportButton::saved, this, &ClassReplay::notice);
    connect(exporter, &ExportButton::failed, this, &ClassReplay::problem);
    connect(back, &QPushButton::clicked, this, &ClassReplay::backRequested);
    connect(overview_, &ClassOverview::outdated, this, &ClassReplay::showRoom);
    connect(slider_, &QSlider::valueChanged, this,
            [this](int seconds) { seek(std::chrono::seconds(seconds)); });
    connect(play_, &QPushButton::clicked, this, [this] {
        if (!player_.isActive() && goal_ == review_.length())
            seek({});
        setPlaying(!player_.isActive());
    });
    seeker_.callOnTimeout(this, &ClassReplay::workTowardsGoal);
    player_.setInterval(replayStep);
    player_.callOnTimeout(this, [this] {
        seek(goal_ + replayStep);
        setPlaying(goal_ < review_.length());
    });
    setPlaying(false);
    seek(review_.length());
}

void ClassReplay::setPlaying(bool playing) {
    playing ? player_.start() : player_.stop();
    play_->setText(playing ? tr("Pause") : tr("Play"));
}

void ClassReplay::seek(Millis time) {
    goal_ = std::min(time, review_.length());
    if (goal_ < review_.view().now())
        review_.seek({});
    if (const QSignalBlocker quiet(slider_); !slider_->isSliderDown())
        slider_->setValue(wholeSeconds(goal_));
    export_->setEnabled(false);
    seeker_.start(0);
}

void ClassReplay::workTowardsGoal() {
    QElapsedTimer slice;
    slice.start();
    do {
        review_.seek(std::min(goal_, review_.view().now() + std::chrono::seconds(1)));
    } while (review_.view().now() < goal_ && slice.elapsed() < 20);
    clock_->setText(minutesText(review_.view().now()) + QStringLiteral(" / ") +
                    minutesText(review_.length()));
    if (review_.view().now() < goal_)
        return;
    seeker_.stop();
    export_->setEnabled(goal_ == review_.length());
    showRoom();
}

void ClassReplay::showRoom() {
    overview_->showRoom(review_.view(), [](classroom::SeatId) { return true; });
}

} // namespace kanal16::ui
