#pragma once

#include "core/maritime/identity.h"

#include <QWidget>

class QLabel;
class QLineEdit;

namespace kanal16::ui {

/// The particulars of the learner's ship. With all fields empty, the ship is not known.
class OwnShipEditor : public QWidget {
    Q_OBJECT

public:
    explicit OwnShipEditor(QWidget* parent = nullptr);

    /// The last that was free of mistakes.
    const Identity& ship() const { return ship_; }
    /// Sends no signal.
    void setShip(const Identity& ship);
    /// The first field with a mistake, or null.
    QWidget* faultyField() const;

signals:
    void edited();

private:
    struct Entry {
        QLineEdit* field;
        QLabel* mistake;
    };

    Entry addEntry(const char* name, const QString& caption, int longest, int stretch);
    void showMistakes();
    void takeEdit();

    Identity ship_;
    Entry type_;
    Entry name_;
    Entry callSign_;
    Entry mmsi_;
};

} // namespace kanal16::ui
