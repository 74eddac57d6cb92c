#pragma once

#include "core/content/localised.h"

#include <QTimer>
#include <QWidget>

class QLabel;
class QPushButton;

namespace kanal16::ui {

/// Has words spoken, or shows them one at a time where there is no sound or the learner wants captions.
class ListenBar : public QWidget {
    Q_OBJECT

public:
    explicit ListenBar(QWidget* parent = nullptr);

    void setWords(const QString& words, Language language);
    void setSoundAvailable(bool available);
    /// Captions take the place of the voice, whose pace they could not follow.
    void setCaptions(bool wanted);
    /// An exam dictates once.
    void setReplayAllowed(bool allowed);

    void play(bool slow = false);
    void stop();

signals:
    void speakRequested(const QString& text, kanal16::Language language, bool slow);
    void stopSpeaking();
    void captionsChosen(bool wanted);

protected:
    void hideEvent(QHideEvent* event) override;

private:
    bool usesCaptions() const;
    void showNextCaption();
    void showRest();

    QString words_;
    Language language_ = Language::English;
    bool soundAvailable_ = true;
    bool speaking_ = false;
    bool slow_ = false;
    QStringList captions_;
    /// Words and the blanks between them take turns, so that "four four" is seen as two.
    qsizetype step_ = 0;
    QTimer timer_{this};
    QLabel* caption_;
    QLabel* status_;
    QPushButton* again_;
    QPushButton* slower_;
    QPushButton* captionSwitch_;
};

} // namespace kanal16::ui
