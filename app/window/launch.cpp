#include "app/window/launch.h"

#include "app/storage/content_folders.h"
#include "app/window/magnification.h"
#include "app/window/main_window.h"
#include "core/content/by_id.h"
#include "ui/theme/theme.h"

#include <QApplication>
#include <QFileInfo>
#include <QIcon>
#include <QImageWriter>
#include <QMessageBox>
#include <QProcess>
#include <QScreen>

#include <future>

namespace kanal16 {
namespace {

/// The command line wins over the settings. A setting that names something which is gone is ignored.
Assignment firstAssignment(const Library& library, const Settings& settings,
                           const cli::WindowRequest& request) {
    const Language language = request.language.value_or(settings.language.value_or(systemLanguage()));
    const RuleBook* asked = request.rules.empty() ? nullptr : &library.books.book(request.rules);
    const Scenario* last = findById(library.scenarios, settings.scenario);
    const Scenario& scenario = !request.scenario.empty()                 ? library.scenario(request.scenario)
                               : last && (!asked || last->suits(*asked)) ? *last
                                                                         : library.scenario("distress-fire");
    const RuleBook& book =
        asked ? *asked
              : library.bookFor(scenario,
                                settings.rules.empty() ? usualRules(systemLanguage()) : settings.rules);
    const std::string radio =
        request.radio.empty() && findById(library.radios, settings.radio) ? settings.radio : request.radio;
    return {scenario.id, book.id, radio, request.seed.value_or(request.screenshot.empty() ? freshSeed() : 1),
            language};
}

/// Qt would abort without a display.
void choosePlatform(const cli::WindowRequest& request) {
#ifdef Q_OS_LINUX
    if (!qEnvironmentVariableIsEmpty("DISPLAY") || !qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY") ||
        !qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM"))
        return;
    if (request.screenshot.empty())
        throw InputError("The window needs a display, and none was found. \"kanal16 --help\" lists what "
                         "works without one.");
    qputenv("QT_QPA_PLATFORM", "offscreen");
#else
    Q_UNUSED(request)
#endif
}

void savePicture(QWidget& window, const std::string& path) {
    QApplication::processEvents();
    const QString name = ui::qt(path);
    QImageWriter writer(name, QFileInfo(name).suffix().isEmpty() ? "png" : "");
    if (!writer.write(window.grab().toImage()))
        throw InputError("Cannot write " + path + ": " + writer.errorString().toStdString() + ".");
}

constexpr int titleBarHeight = 32;

using ContentToCome = std::future<std::unique_ptr<Content>>;

/// Reading the content takes as long as Qt takes to reach the display and load its fonts, so both go on at
/// once.
ContentToCome beginReadingContent() {
    return std::async(std::launch::async, [] { return std::make_unique<Content>(allContent()); });
}

void loadFonts() {
    QFont font = QApplication::font();
    for (const QFont::Weight weight : {QFont::Normal, QFont::DemiBold, QFont::Bold}) {
        font.setWeight(weight);
        QFontMetrics(font).horizontalAdvance(QStringLiteral("Kanal16"));
    }
}

/// A mistake in a school's file must not keep a learner from practising.
std::unique_ptr<Content> awaitContent(ContentToCome content, bool interactive) {
    try {
        return content.get();
    } catch (const InputError& error) {
        if (!interactive)
            throw;
        QMessageBox box(
            QMessageBox::Warning, QStringLiteral("Kanal16"),
            QApplication::translate(
                "Launch", "Your own rule books, scenarios and exams are left out until this is mended:\n\n%1")
                .arg(ui::qt(error.what())));
        box.setTextFormat(Qt::PlainText);
        box.exec();
        return std::make_unique<Content>(shippedContent());
    }
}

} // namespace

cli::ExitStatus launchWindow(char* programName, const cli::WindowRequest& request) {
    choosePlatform(request);
    ContentToCome reading = beginReadingContent();
    int argc = 1;
    const bool interactive = request.screenshot.empty();
    const Settings settings = Settings::load();
    std::optional<Magnification> magnification(interactive ? settings.textPercent : 100);
    QApplication application(argc, &programName);
    magnification.reset();
    QGuiApplication::setDesktopFileName(QStringLiteral("kanal16"));
    QApplication::setApplicationVersion(QStringLiteral(KANAL16_VERSION));
    QApplication::setWindowIcon(QIcon(QStringLiteral(":/icons/kanal16.png")));
    ui::applyTheme(application, {settings.lightTheme, settings.touch});
    loadFonts();
    const auto content = awaitContent(std::move(reading), interactive);
    audio::Speaker speaker;
    const bool asLeft = interactive && request.scenario.empty() && request.rules.empty() && !request.seed;
    MainWindow window(*content, settings, firstAssignment(content->library, settings, request), speaker,
                      asLeft ? MainWindow::Opening::AsLeft : MainWindow::Opening::AtTheTask);
    try {
        window.sendNmeaTo(request.nmea.empty() ? settings.nmeaTarget : request.nmea);
    } catch (const InputError&) {
        // An unreadable setting means its default, which is off.
        if (!request.nmea.empty())
            throw;
    }
    QObject::connect(&window, &MainWindow::restartRequested, &window, [&] {
        window.close();
        QProcess::startDetached(QApplication::applicationFilePath(), {});
    });
    const QSize room = window.screen()->availableSize().shrunkBy({0, titleBarHeight, 0, 0});
    const bool fits = room.expandedTo(window.size()) == room;
    fits || QGuiApplication::platformName() == u"offscreen" || !interactive ? window.show()
                                                                            : window.showMaximized();
    if (interactive)
        QApplication::exec();
    else
        savePicture(window, request.screenshot);
    return cli::ExitStatus::Done;
}

} // namespace kanal16
