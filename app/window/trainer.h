#pragma once

#include "app/pages/navigator.h"
#include "app/pages/services.h"
#include "app/window/learner_switch.h"
#include "app/window/main_window.h"

namespace kanal16 {

/// The program with its window: makes the parts, and connects them.
class Trainer : public QObject {
    Q_OBJECT

public:
    enum class Opening { AtTheTask, AsLeft };

    /// The content and the speaker must outlive it. Throws InputError for an assignment that cannot be run.
    Trainer(const Content& content, Settings settings, const Assignment& first, audio::Speaker& speaker,
            Opening opening = Opening::AtTheTask, Hearing hearing = {});

    MainWindow& window() { return window_; }
    ui::Session& session() { return services_.flow.session(); }
    VoicePractice& voice() { return services_.voice; }
    PlotterLink& plotter() { return services_.plotter; }

signals:
    /// For a setting that Qt takes only when it starts. It has been saved.
    void restartRequested();

private:
    void makeHeader();
    void showState();
    /// Turns to the welcome on a first start, to an exam that was broken off, or to the page last used.
    void openAsLeft(const Assignment& last);

    // Each uses only those above it, and so goes before them.
    Services services_;
    MainWindow window_;
    Navigator navigator_;
    LearnerSwitch learners_;
};

} // namespace kanal16
