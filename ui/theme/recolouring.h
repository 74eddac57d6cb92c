#pragma once

#include <QColor>
#include <QObject>

#include <map>

namespace kanal16::ui {

/// What the colours of one theme become in another. It goes by value, so no two colours of a theme are alike.
class Recolouring {
public:
    void add(QColor from, QColor to) { changes_[from.rgb()] = to; }
    bool isEmpty() const { return changes_.empty(); }

    /// One that is not the theme's stays as it is.
    QColor operator()(QColor colour) const;
    /// Wherever Qt's own widgets keep colours: in the style sheet, the markup, the document and the items.
    void applyTo(QWidget& widget) const;

private:
    QString inStyle(const QString& style) const;
    QString inMarkup(const QString& markup) const;

    std::map<QRgb, QColor> changes_;
};

/// For a widget that keeps colours or pictures of its own.
class ThemeChanges : public QObject {
    Q_OBJECT

signals:
    void changed(const kanal16::ui::Recolouring& recolouring);
};

ThemeChanges& themeChanges();

} // namespace kanal16::ui
