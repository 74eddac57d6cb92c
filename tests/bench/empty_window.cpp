#include <QApplication>
#include <QBoxLayout>
#include <QPushButton>

/// What bench_start measures the trainer against. Its one word makes it load a font, as any program must.
int main(int argc, char** argv) {
    const QApplication application(argc, argv);
    QWidget window;
    (new QVBoxLayout(&window))->addWidget(new QPushButton(QStringLiteral("Empty")), 0, Qt::AlignCenter);
    window.resize(1280, 720);
    window.show();
    return QApplication::exec();
}
