#pragma once

#include "ui/practice/session.h"

#include <QWidget>

class QBoxLayout;
class QLabel;
class QPushButton;

namespace kanal16::ui {

class RadioPanel;
class TrafficLog;
class WordsEdit;

/// The radio with its log and the box for typed words, bound to a session.
class Desk : public QWidget {
    Q_OBJECT

public:
    explicit Desk(Session& session, QWidget* parent = nullptr);

    /// Without assistance, typed words are not coloured and the log shows no grades or findings.
    void setAssisting(bool assisting);
    /// Colouring alone, for a learner who wants the grades but no help beforehand.
    void setColouring(bool colouring);
    /// So that the alarm banner can say why nothing is heard.
    void setSoundMissing(bool missing);
    /// Beside "Skip ahead".
    QPushButton* addButton(const char* name, const QString& text, const QString& tip);
    void addBesideLog(QWidget* widget);

    RadioPanel& panel() const { return *panel_; }
    bool hasUnsentWords() const;

    static QList<std::pair<QString, QString>> shortcuts();

private:
    void layOut();
    void restart();
    void refresh();
    void workRadio(const radio::Input& input);
    void send();
    void colourWords();
    QString bannerText(const radio::Snapshot& snapshot) const;

    Session& session_;
    RadioPanel* panel_;
    QLabel* banner_;
    TrafficLog* log_;
    WordsEdit* words_;
    QPushButton* send_;
    QBoxLayout* buttons_ = nullptr;
    QBoxLayout* logRow_ = nullptr;
    bool assisting_ = true;
    bool colouring_ = true;
    bool soundMissing_ = false;
    bool tooLong_ = false;
};

} // namespace kanal16::ui
