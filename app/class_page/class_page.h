#pragma once

#include "app/classroom/client.h"
#include "app/classroom/server.h"
#include "app/voice/voice_practice.h"
#include "core/exam/paper.h"

#include <QStackedWidget>

namespace kanal16 {

namespace ui {
class Lobby;
} // namespace ui
class Attending;
class Teaching;

/// The classroom: its lobby, and from there a seat, the instructor's desk, a replay or a demonstration.
/// No socket is opened until one of the lobby's buttons is pressed.
class ClassPage : public QStackedWidget {
    Q_OBJECT

public:
    ClassPage(const exam::Catalogue& catalogue, Language language, VoicePractice& voice,
              audio::Speaker& speaker, QWidget* parent = nullptr);
    ~ClassPage() override;

    void suggest(const QString& learner, const Assignment& assignment);
    /// Makes the lobby again, in the language and the theme of now. A class in hand is left as it is.
    void renew(Language language);
    bool isInClass() const { return attending_ || teaching_; }
    /// A finished exam. It goes to the host whenever the seat's card asks for that paper.
    void offerSitting(const std::string& code, const std::string& sitting);

signals:
    void inClassChanged();
    void paperHanded(const kanal16::exam::PaperChoice& entry);
    void notice(const QString& text);
    void problem(const QString& text);

private:
    void search();
    void join(const QString& address, const QString& code, const QString& name);
    void follow(const classroom::Card& card);
    void leave();
    /// `what` is a Setup, or the path of a stored class.
    void host(const auto& what, bool onNetwork);
    void endClass();
    void review(const QString& path);
    void turnTo(QWidget* view);
    void turnToLobby();
    /// Shows an InputError as a problem.
    void attempt(const std::function<void()>& step);

    const exam::Catalogue& catalogue_;
    Language language_;
    VoicePractice& voice_;
    audio::Speaker& speaker_;
    ui::Lobby* lobby_ = nullptr;
    Attending* attending_ = nullptr;
    Teaching* teaching_ = nullptr;
    std::unique_ptr<classroom::Server> server_;
    std::string paperDue_;
    std::string paperSat_;
    std::string sitting_;
};

} // namespace kanal16
