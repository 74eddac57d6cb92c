#pragma once

#include "core/classroom/slide.h"
#include "ui/classroom/caption_board.h"

namespace kanal16::ui {

class RadioPanel;

/// A window for the back of the room. All in it is sized by its height. Esc closes it.
class Projector : public QWidget {
    Q_OBJECT

public:
    Projector(const Library& library, const radio::Model& model, Language language,
              QWidget* parent = nullptr);

    void showSlide(const classroom::Slide& slide);
    void showInvitation(const QString& name, const QStringList& addresses, const QString& code,
                        const QStringList& present);
    /// Full screen, and on the other screen where there are two.
    void present();

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

    void showFoot(const QString& left, const QString& right);
    QRect footBox() const;
    RadioPanel& senderPanel() const { return *sets_[0].panel; }

private:
    struct Set {
        RadioPanel* panel;
        CaptionBoard* display; ///< its text again, for the last row
        QString station;
    };

    void place();
    std::vector<CaptionBoard::Cell> cellsOf(const classroom::Slide::Speech& speech) const;
    std::vector<CaptionBoard::Cell> cellsOf(const dsc::Message& call) const;
    QString describe(const radio::Input& move) const;

    const Phrasebook& phrases_;
    const radio::Model& model_;
    Language language_;
    CaptionBoard* heading_;
    std::array<Set, 2> sets_;
    CaptionBoard* board_;
    QString speaker_;
    std::array<QString, 2> foot_;
};

} // namespace kanal16::ui
