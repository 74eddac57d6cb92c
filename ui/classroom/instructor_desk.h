#pragma once

#include "core/classroom/classroom.h"
#include "core/exam/exam.h"

#include <QPointer>
#include <QWidget>

class QPushButton;

namespace kanal16::ui {

class ClassOverview;
class DscComposer;
class HandoutBar;
class Projector;
class StationDesk;

/// A live class, as its instructor works it. It only reads the room, and asks for moves.
class InstructorDesk : public QWidget {
    Q_OBJECT

public:
    struct Door {
        QStringList addresses;
        QString code;
        std::function<bool(classroom::SeatId)> isConnected;
    };

    /// The catalogue and the room must outlive it.
    InstructorDesk(const exam::Catalogue& catalogue, const classroom::Classroom& room, Door door,
                   QWidget* parent = nullptr);

    StationDesk& stations() const { return *stations_; }
    void refresh();

signals:
    void command(const kanal16::classroom::Move& move);
    void notice(const QString& text);
    void problem(const QString& text);
    void replayRequested();
    void endRequested();

private:
    QLayout* buildBar();
    /// With no seat, the address and the code.
    void project(const std::vector<classroom::SeatId>& seats);
    void refreshProjector();

    const classroom::Classroom& room_;
    Door door_;
    ClassOverview* overview_;
    HandoutBar* handouts_;
    StationDesk* stations_;
    DscComposer* composer_;
    QPushButton* freeze_;
    QPushButton* lock_;
    QPointer<Projector> projector_;
    std::vector<classroom::SeatId> projected_;
};

} // namespace kanal16::ui
