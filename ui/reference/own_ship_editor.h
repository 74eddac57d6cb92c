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
    struct CheckedField {
        QLineEdit* field;
        QLabel* mistake;
    };

    CheckedField addField(const char* name, const QString& caption, int longest, int stretch);
    void showMistakes();
    void takeEdit();

    Identity ship_;
    CheckedField type_;
    CheckedField name_;
    CheckedField callSign_;
    CheckedField mmsi_;
};

} // namespace kanal16::ui
