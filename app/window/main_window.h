#pragma once

#include "app/network/nmea_output.h"
#include "app/storage/settings.h"
#include "app/window/loudspeaker.h"

#include <QMainWindow>
#include <QTranslator>

class QStackedWidget;

namespace kanal16 {

namespace ui {
class PracticePage;
class ReferencePage;
} // namespace ui
class HeaderBar;

/// Wires the pages to the loudspeaker, the NMEA port and the settings.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    /// Throws InputError for an assignment that cannot be run.
    MainWindow(const Library& library, Settings settings, const Assignment& first, audio::Speaker& speaker);
    ~MainWindow() override;

    /// Empty switches it off. Throws InputError.
    void sendNmeaTo(const std::string& target);
    ui::Session& session() { return session_; }

protected:
    void closeEvent(QCloseEvent* event) override;

private:
    void build(Language language);
    QMenu* buildSettingsMenu(QWidget* owner, Language language);
    void start(Assignment assignment);
    void choose(const std::string& scenario, const std::string& rules, const std::string& radio);
    void startNext();
    void showPractice();
    void showReference(const std::string& procedure);
    void forwardToPlotter(const Event& event);
    void remember();

    const Library& library_;
    Settings settings_;
    audio::Speaker& speaker_;
    ui::Session session_;
    Loudspeaker loudspeaker_;
    std::unique_ptr<network::NmeaOutput> nmea_;
    QTranslator translator_;
    HeaderBar* header_ = nullptr;
    QStackedWidget* pages_ = nullptr;
    ui::PracticePage* practice_ = nullptr;
    ui::ReferencePage* reference_ = nullptr; ///< made when first shown
    bool toldOfUnsavedSettings_ = false;
};

/// Short enough to read out to a class.
Seed freshSeed();

} // namespace kanal16
