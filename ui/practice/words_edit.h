#pragma once

#include "core/procedure/grade.h"

#include <QPlainTextEdit>

namespace kanal16::ui {

/// Where the learner types a transmission. Enter sends it, and Esc lets go of the key.
class WordsEdit : public QPlainTextEdit {
    Q_OBJECT

public:
    explicit WordsEdit(QWidget* parent = nullptr);

    std::string words() const { return toPlainText().toStdString(); }
    /// What the empty box tells the learner to do.
    enum class Prompt { Key, Type, HoldKey, Speak, Recognising, Watch, Waiting, GoingOut };
    void setPrompt(Prompt prompt);
    /// While the letter keys work the radio, it says how to get them back.
    void setLettersTaken(bool taken);
    /// Colours the parts of the call. The part being typed is not called wrong before it is finished.
    void showMarks(const std::vector<Mark>& marks);

signals:
    void sendRequested();
    void cancelled();

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    void showPrompt();

    std::optional<Prompt> prompt_;
    bool lettersTaken_ = false;
};

} // namespace kanal16::ui
