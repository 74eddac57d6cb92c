#pragma once

#include "core/procedure/grade.h"
#include "core/radio/snapshot.h"

#include <QWidget>

class QBoxLayout;
class QLabel;
class QPushButton;

namespace kanal16::ui {

class RadioPanel;
class TrafficLog;
class TypingSwitch;
class WordsEdit;

/// The radio with its log and the box for typed words. What the set is wired to is up to a subclass.
class Console : public QWidget {
    Q_OBJECT

public:
    ~Console() override;

    /// So that the alarm banner can say why nothing is heard.
    void setSoundMissing(bool missing) { soundMissing_ = missing; }
    /// Below "Transmit".
    QPushButton* addButton(const char* name, const QString& text, const QString& tip);
    void addBesideLog(QWidget* widget);

    RadioPanel& panel() const { return *panel_; }
    bool hasUnsentWords() const;

    static QList<std::pair<QString, QString>> shortcuts();

protected:
    Console(std::size_t mostCharacters, QWidget* parent);

    virtual void workRadio(const radio::Input& input) = 0;
    /// Returns whether the words have left the box.
    virtual bool transmit(const std::string& words) = 0;
    virtual void unkey() = 0;
    virtual std::vector<Mark> marksIn(const std::string&) const { return {}; }

    void keyPressEvent(QKeyEvent* event) override;

    void showSet(const radio::Snapshot& snapshot);
    void send();
    void colourWords();

    RadioPanel* panel_;
    TrafficLog* log_;
    WordsEdit* words_;

private:
    void layOut();
    void showBanner();

    TypingSwitch& typing_;
    std::size_t mostCharacters_;
    QLabel* banner_;
    QPushButton* send_;
    QBoxLayout* buttons_ = nullptr;
    QBoxLayout* logRow_ = nullptr;
    std::optional<radio::Alarm> alarm_;
    bool soundMissing_ = false;
    bool tooLong_ = false;
};

} // namespace kanal16::ui
