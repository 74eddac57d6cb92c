#include <QApplication>
#include <QLabel>

/// What bench_start measures the trainer against. Its one word makes it load a font, as any program must.
int main(int argc, char** argv) {
    const QApplication application(argc, argv);
    QLabel window(QStringLiteral("Empty"));
    window.resize(1280, 720);
    window.show();
    return QApplication::exec();
}
