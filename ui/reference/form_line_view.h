#pragma once

#include "core/procedure/reference_card.h"

#include <QWidget>

namespace kanal16::ui {

/// One line of a form: fixed words in bold, blanks in frames. It wraps like text.
class FormLineView : public QWidget {
    Q_OBJECT

public:
    explicit FormLineView(const std::vector<FormPiece>& pieces, QWidget* parent = nullptr);

    bool hasHeightForWidth() const override { return true; }
    int heightForWidth(int width) const override;
    QSize sizeHint() const override;
    QSize minimumSizeHint() const override;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    enum class Look { Words, Blank, Plain, Aside, Repeats };
    struct Run {
        Look look;
        QString text;
        bool optional;
        bool clings; ///< stays close to the run before it, and on its row
    };

    void addRuns(const FormPiece& piece, bool optional);
    QFont fontOf(const Run& run) const;
    std::vector<QRectF> boxesFor(int width) const;

    std::vector<Run> runs_;
};

} // namespace kanal16::ui
