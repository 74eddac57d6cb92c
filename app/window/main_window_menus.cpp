#include "app/window/dialogs.h"
#include "app/window/main_window.h"
#include "app/window/manual.h"
#include "app/window/notice_bar.h"
#include "ui/theme/theme.h"

#include <QMenu>

namespace kanal16 {

QMenu* MainWindow::buildSettingsMenu(QWidget* owner) {
    auto* menu = new QMenu(owner);
    const auto addCommand = [&](const QString& text, const QKeySequence& keys,
                                const std::function<void()>& command) {
        QAction* action = menu->addAction(text, keys, this, command);
        owner->addAction(action);
        return action;
    };
    const auto addSwitch = [&](const QString& text, bool Settings::*setting,
                               const std::function<void(bool)>& apply) {
        QAction* action = menu->addAction(text, this, [this, setting, apply](bool on) {
            apply(settings_.*setting = on);
            tellPagesOfSound();
            remember();
        });
        action->setCheckable(true);
        action->setChecked(settings_.*setting);
        connect(menu, &QMenu::aboutToShow, action,
                [this, action, setting] { action->setChecked(settings_.*setting); });
    };
    const auto atTheRadio = [this] { return page_ == Page::Practice && !form_; };
    QAction* retry = addCommand(tr("Try again"), Qt::CTRL | Qt::Key_R, [this, atTheRadio] {
        if (atTheRadio())
            flow_.retry();
    });
    QAction* next = addCommand(tr("Next task"), Qt::CTRL | Qt::Key_N, [this, atTheRadio] {
        if (atTheRadio())
            flow_.next();
    });
    menu->addSeparator();
    addSwitch(tr("Sound"), &Settings::sound, [this](bool on) { speaker_.setMuted(!on); });
    addSwitch(tr("Captions in dictations"), &Settings::captions, [](bool) {});
    addSwitch(tr("Background traffic"), &Settings::backgroundTraffic,
              [this](bool on) { session().setBackgroundTraffic(on); });
    addCommand(tr("How stations sound…"), {}, [this] { voice_.showStationSound(this); });
    addCommand(tr("Microphone check…"), {}, [this] { voice_.showMicrophoneCheck(this); });
    addCommand(tr("Speech models…"), {}, [this] { voice_.showSetUp(this); });
    addCommand(tr("NMEA output…"), {}, [this] {
        if (const auto target = Dialogs::askNmeaTarget(this, nmea_ ? nmea_->target().text() : "")) {
            sendNmeaTo(settings_.nmeaTarget = *target);
            remember();
        }
    });
    fillAppearanceMenu(*menu->addMenu(tr("Appearance")));
    const Language other = language_ == Language::German ? Language::English : Language::German;
    QAction* language =
        menu->addAction(other == Language::German ? QStringLiteral("Deutsch") : QStringLiteral("English"));
    // Queued, because the new language replaces the very menu that asks for it.
    connect(
        language, &QAction::triggered, this,
        [this, other] {
            keeper_.change([&](study::Learner& learner) { learner.language = other; });
            rebuild(other);
            remember();
        },
        Qt::QueuedConnection);
    menu->addSeparator();
    addCommand(tr("Manual"), Qt::Key_F1, [this] { showManual(); });
    addCommand(tr("Keyboard"), Qt::CTRL | Qt::Key_K, [this] { Dialogs::showShortcuts(this); });
    addCommand(tr("About Kanal16"), {}, [this] { Dialogs::showAbout(this); });
    connect(menu, &QMenu::aboutToShow, menu, [=, this] {
        retry->setEnabled(atTheRadio());
        next->setEnabled(atTheRadio());
        language->setEnabled(!isInExam());
    });
    // Their shortcuts must work again on the practice page.
    connect(menu, &QMenu::aboutToHide, menu, [retry, next] {
        retry->setEnabled(true);
        next->setEnabled(true);
    });
    return menu;
}

void MainWindow::showManual() {
    if (isInExam())
        return notices_->showNotice(tr("The manual stays shut during an exam."));
    if (!manual_) {
        manual_ = new Manual(language_, this);
        manual_->setAttribute(Qt::WA_DeleteOnClose);
    }
    manual_->show();
    manual_->activateWindow();
}

void MainWindow::fillLearnerMenu(QMenu& menu) {
    using Purpose = ui::LearnerForm::Purpose;
    menu.clear();
    keeper_.notebook().refresh();
    for (const study::Learner& learner : keeper_.notebook().learners()) {
        QAction* action = menu.addAction(menu.fontMetrics()
                                             .elidedText(ui::qt(learner.name), Qt::ElideRight, 360)
                                             .replace(u'&', QStringLiteral("&&")));
        action->setCheckable(true);
        action->setChecked(learner.name == keeper_.learner().name);
        connect(
            action, &QAction::triggered, this,
            [this, name = learner.name] {
                flow_.closeAttempt();
                keeper_.notebook().choose(name);
                turnToLearner();
            },
            Qt::QueuedConnection);
    }
    menu.addSeparator();
    menu.addAction(tr("Name, certificate and boat…"), this,
                   [this] { askLearner(Purpose::Change, keeper_.learner()); });
    menu.addAction(tr("New learner…"), this, [this] {
        askLearner(Purpose::NewLearner, {"", keeper_.learner().exam, "", language_});
    });
}

} // namespace kanal16
