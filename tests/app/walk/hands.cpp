#include "tests/app/walk/hands.h"

#include <QAbstractItemView>
#include <QApplication>
#include <QComboBox>
#include <QFileDialog>
#include <QLineEdit>
#include <QMenu>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QSlider>
#include <QTabBar>
#include <QTest>

namespace kanal16::test {
namespace {

/// By the project's class that it lies in, and its own name.
std::string nameOfControl(const QObject& control) {
    const QObject* owner = control.parent();
    while (owner && owner->parent() && !QByteArray(owner->metaObject()->className()).startsWith("kanal16"))
        owner = owner->parent();
    const auto* button = qobject_cast<const QAbstractButton*>(&control);
    const QString own = !control.objectName().isEmpty() ? control.objectName()
                        : button                        ? button->text().left(12)
                                 : QString::fromLatin1(control.metaObject()->className());
    return std::string(owner ? owner->metaObject()->className() : "") + ' ' + own.toStdString();
}

/// The press may open a menu, in whose event loop the walk goes on, and that may delete the widget.
void clickAt(QWidget* widget, QPoint place) {
    const QPointer<QWidget> still(widget);
    QTest::mousePress(widget, Qt::LeftButton, {}, place);
    if (still)
        QTest::mouseRelease(still, Qt::LeftButton, {}, place);
}

/// As Qt does for a real click.
void focusByClick(QWidget& widget) {
    if (widget.focusPolicy() & Qt::ClickFocus)
        widget.setFocus(Qt::MouseFocusReason);
}

} // namespace

QPoint Hands::anywhereIn(const QWidget& widget) {
    const int x = chance_.between(0, 1000);
    const int y = chance_.between(0, 1000);
    return {1 + x * std::max(widget.width() - 2, 0) / 1000, 1 + y * std::max(widget.height() - 2, 0) / 1000};
}

QString Hands::anyText() {
    static const std::vector<QString> texts{"",
                                            "Anna",
                                            "anna",
                                            "Ben",
                                            "Skipper",
                                            "<b>Jörg</b> & %1 #4cc2ff",
                                            "211470110",
                                            "DH4711",
                                            "16",
                                            "MAYDAY MAYDAY help over",
                                            "say again",
                                            "\U0001F6DF ß",
                                            QString(300, u'x')};
    return chance_.oneOf(texts);
}

void Hands::letGo() {
    if (QWidget* held = std::exchange(held_, nullptr))
        QTest::mouseRelease(held, Qt::LeftButton);
}

void Hands::addChoicesOn(QWidget& control, Choices& choices) {
    QWidget* const widget = &control;
    const auto add = [&](const char* verb, const std::function<void()>& act, double weight = 1) {
        const auto focusAndAct = [widget, act] {
            focusByClick(*widget);
            act();
        };
        choices.push_back({verb + nameOfControl(control), focusAndAct, weight});
    };
    if (auto* line = qobject_cast<QLineEdit*>(widget)) {
        if (!line->isReadOnly())
            add("type in ", [this, line] {
                line->selectAll();
                line->insert(anyText());
            });
    } else if (auto* words = qobject_cast<QPlainTextEdit*>(widget)) {
        if (words->isReadOnly())
            return;
        add("type in ", [this, words] { words->setPlainText(anyText()); });
        add(
            "say the right words in ",
            [this, words] {
                words->setPlainText(rightWords_());
                QTest::keyClick(words, Qt::Key_Return);
            },
            3);
    } else if (auto* box = qobject_cast<QComboBox*>(widget)) {
        add("open ", [box] { box->showPopup(); });
    } else if (auto* list = qobject_cast<QAbstractItemView*>(widget)) {
        add(
            "pick in ",
            [this, list] {
                const int rows = list->model() ? list->model()->rowCount() : 0;
                if (rows == 0)
                    return;
                const QModelIndex row = list->model()->index(chance_.between(0, rows - 1), 0);
                list->scrollTo(row);
                clickAt(list->viewport(), list->visualRect(row).center());
            },
            3);
    } else if (auto* tabs = qobject_cast<QTabBar*>(widget)) {
        add(
            "pick in ",
            [this, tabs] { clickAt(tabs, tabs->tabRect(chance_.between(0, tabs->count() - 1)).center()); },
            3);
    } else if (auto* button = qobject_cast<QAbstractButton*>(widget)) {
        const auto* push = qobject_cast<QPushButton*>(button);
        const bool leadsOn = button->property("role") == QStringLiteral("primary");
        const double weight = push && push->menu()
                                  ? 3.0 * std::max<qsizetype>(push->menu()->actions().size() / 4, 2)
                              : leadsOn ? 4
                                        : 1;
        // The middle of a check box may lie beside its words.
        add(
            "click ",
            [button, push] {
                clickAt(button, push ? button->rect().center() : QPoint(8, button->height() / 2));
            },
            weight);
    } else if (widget->inherits("kanal16::ui::Control")) {
        add(
            "click ", [this, widget] { clickAt(widget, anywhereIn(*widget)); }, 0.2);
        add(
            "hold ",
            [this, widget = QPointer(widget)] {
                letGo();
                held_ = widget;
                if (widget)
                    QTest::mousePress(widget, Qt::LeftButton);
            },
            0.05);
    } else if (qobject_cast<QSlider*>(widget) ||
               (widget->focusPolicy() != Qt::NoFocus &&
                QByteArray(widget->metaObject()->className()).startsWith("kanal16"))) {
        add(
            "click ", [this, widget] { clickAt(widget, anywhereIn(*widget)); }, 0.3);
    }
}

void Hands::addKeys(QWidget& window, Choices& choices) {
    static const std::vector<QKeyCombination> keys{Qt::Key_Return,
                                                   Qt::Key_Escape,
                                                   Qt::Key_Space,
                                                   Qt::Key_Tab,
                                                   Qt::Key_Up,
                                                   Qt::Key_Down,
                                                   Qt::Key_Right,
                                                   Qt::Key_End,
                                                   Qt::Key_1,
                                                   Qt::Key_M,
                                                   Qt::Key_T,
                                                   Qt::Key_D,
                                                   Qt::Key_F1,
                                                   Qt::Key_F2,
                                                   Qt::Key_F3,
                                                   Qt::Key_F4,
                                                   Qt::CTRL | Qt::Key_D,
                                                   Qt::CTRL | Qt::Key_R,
                                                   Qt::CTRL | Qt::Key_N,
                                                   Qt::CTRL | Qt::Key_M,
                                                   Qt::CTRL | Qt::Key_E,
                                                   Qt::CTRL | Qt::Key_K,
                                                   Qt::CTRL | Qt::Key_2,
                                                   Qt::CTRL | Qt::Key_4,
                                                   Qt::CTRL | Qt::Key_5};
    QWidget* focus = window.focusWidget() ? window.focusWidget() : &window;
    const QKeyCombination key = chance_.oneOf(keys);
    choices.push_back(
        {"press " + QKeySequence(key).toString().toStdString() + " in " + window.metaObject()->className(),
         [focus, key] { QTest::keyClick(focus, key.key(), key.keyboardModifiers()); }, 1});
    choices.push_back({"hold the space bar", [focus] { QTest::keyPress(focus, Qt::Key_Space); }, 2});
    choices.push_back({"let go of the space bar", [focus] { QTest::keyRelease(focus, Qt::Key_Space); }, 2});
    if (held_)
        choices.push_back({"let go", [this] { letGo(); }, 10});
}

Choices Hands::choicesInPopup(QWidget& popup) {
    Choices choices{{"leave a popup", [&popup] { popup.close(); }, 0.3}};
    if (auto* menu = qobject_cast<QMenu*>(&popup)) {
        for (QAction* action : menu->actions()) {
            if (!action->isEnabled() || action->isSeparator())
                continue;
            const auto choose = [menu, action] {
                menu->setActiveAction(action);
                if (!action->menu())
                    QTest::keyPress(menu, Qt::Key_Return);
                else if (!action->menu()->isVisible())
                    QTest::keyPress(menu, Qt::Key_Right);
            };
            const QString name = action->objectName().isEmpty() ? action->text() : action->objectName();
            choices.push_back({"choose " + name.toStdString(), choose, action->menu() ? 2.0 : 1.0});
        }
    } else if (auto* list = popup.findChild<QAbstractItemView*>(); list && list->model()->rowCount() > 0) {
        choices.push_back({"choose from a drop-down list",
                           [this, list] {
                               list->setCurrentIndex(list->model()->index(
                                   chance_.between(0, list->model()->rowCount() - 1), 0));
                               QTest::keyPress(list, Qt::Key_Return);
                           },
                           10});
    }
    return choices;
}

/// Only within the folder.
Choices Hands::choicesInFileDialog(QWidget& dialog) {
    auto& files = static_cast<QFileDialog&>(dialog);
    const auto choose = [this, &files] {
        const QString name =
            files.fileMode() == QFileDialog::Directory
                ? folder_
                : folder_ + "/file." + (files.defaultSuffix().isEmpty() ? "db" : files.defaultSuffix());
        files.findChild<QLineEdit*>(QStringLiteral("fileNameEdit"))->setText(name);
        static_cast<QDialog&>(files).accept();
    };
    return {{"name a file", choose, 2}, {"name no file", [&files] { files.reject(); }}};
}

Choices Hands::choicesIn(QWidget& window) {
    if (window.windowType() == Qt::Popup)
        return choicesInPopup(window);
    if (qobject_cast<QFileDialog*>(&window))
        return choicesInFileDialog(window);
    Choices choices;
    for (QWidget* control : window.findChildren<QWidget*>()) {
        if (control->isVisible() && control->isEnabled() && control->window() == &window)
            addChoicesOn(*control, choices);
    }
    addKeys(window, choices);
    if (window.parentWidget())
        choices.push_back(
            {std::string("close ") + window.metaObject()->className(), [&window] { window.close(); }});
    return choices;
}

} // namespace kanal16::test
