#include "app/classroom/server.h"
#include "app/cli/class_commands.h"
#include "app/cli/event_output.h"
#include "app/files/write_file.h"
#include "app/settings/data_folder.h"
#include "app/settings/settings.h"
#include "core/classroom/results.h"
#include "core/study/learner.h"

#include <QRandomGenerator>

#include <fmt/format.h>

#include <csignal>

namespace kanal16::cli {
namespace {

struct HostOptions {
    std::string listen;
    std::string name;
    std::string csv;
    int speed = 1;
    bool fresh = false;
    bool resume = false;
};

volatile std::sig_atomic_t toldToEnd = 0;

/// A class that was cut off goes on, unless the options ask for another.
std::optional<QString> classToResume(const Commands& commands, const HostOptions& options) {
    const auto fits = [](const std::string& asked, const std::string& stored) {
        return asked.empty() || sameIgnoringCase(asked, stored);
    };
    for (const classroom::StoredClass& stored :
         options.fresh ? std::vector<classroom::StoredClass>{} : classroom::storedClasses()) {
        const classroom::Setup& setup = stored.setup;
        if (stored.running || !fits(options.name, setup.name) || !fits(commands.rules, setup.rules) ||
            !fits(commands.radio, setup.radio) || commands.seed().value_or(setup.seed) != setup.seed)
            continue;
        return options.resume || !stored.ended ? std::optional(stored.path) : std::nullopt;
    }
    if (options.resume)
        throw InputError("There is no such class to resume in " + dataFolder().toStdString() + ".");
    return std::nullopt;
}

classroom::Setup newSetup(const Commands& commands, const HostOptions& options, const Library& library) {
    return {study::checkedName(options.name.empty() ? "Kanal16" : options.name),
            library.books.book(commands.rules.empty() ? usualRules(systemLanguage()) : commands.rules).id,
            library.radio(commands.radio).id,
            commands.seed().value_or(QRandomGenerator::global()->generate()), commands.language()};
}

/// Prints who comes and goes, and what is on the air.
class ClassPrinter {
public:
    ClassPrinter(const classroom::Server& server, const Commands& commands)
        : server_(server), commands_(commands), printed_(server.room().traffic().size()) {}

    void introduce(bool resumed) const {
        const classroom::Setup& setup = server_.room().setup();
        const std::string address = server_.addresses().first().toStdString();
        if (commands_.json)
            printLine({{"address", address},
                       {"code", server_.code()},
                       {"class", setup.name},
                       {"rules", setup.rules},
                       {"radio", setup.radio},
                       {"seed", setup.seed},
                       {"resumed", resumed},
                       {"protocol", classroom::protocolVersion}},
                      commands_.out);
        else
            commands_.out << fmt::format("{} {}.\nAddress: {}\nCode:    {}\nCtrl+C ends the class.\n",
                                         setup.name, resumed ? "goes on" : "has begun", address,
                                         server_.code());
        commands_.out.flush();
    }

    void catchUp() {
        const classroom::Classroom& room = server_.room();
        present_.resize(room.seats().size());
        for (classroom::SeatId id = 0; id < present_.size(); ++id) {
            if (present_[id] == server_.isConnected(id))
                continue;
            present_[id] = server_.isConnected(id);
            const classroom::Seat& seat = room.seats()[id];
            const std::string& ship = seat.onEther().briefing().own.name;
            const char* event = present_[id] ? "joined" : "left";
            print(room.now(), event, {{"seat", id}, {"name", seat.name}, {"ship", ship}},
                  fmt::format("{} ({}) has {}", seat.name, ship, event));
        }
        for (; printed_ < room.traffic().size(); ++printed_) {
            const classroom::Traffic& sent = room.traffic()[printed_];
            print(sent.time, "traffic",
                  {{"from", sent.from}, {"channel", sent.channel.number()}, {"text", sent.words}},
                  fmt::format("{} on {}: {}", sent.from, sent.channel.text(), sent.words));
        }
        commands_.out.flush();
    }

private:
    void print(Millis time, std::string_view event, const Json& fields, const std::string& sentence) const {
        if (commands_.json)
            printLine(eventAt(time, event, fields), commands_.out);
        else
            commands_.out << stamp(time) << "  " << forTerminal(sentence) << '\n';
    }

    const classroom::Server& server_;
    const Commands& commands_;
    std::size_t printed_;
    std::vector<bool> present_;
};

ExitStatus hostClass(const Commands& commands, const HostOptions& options) {
    classroom::Server::Options serving{.speed = options.speed};
    if (!options.listen.empty())
        serving = {classroom::ListenAddress::parse(options.listen), false, options.speed};
    const QString csv = QString::fromStdString(options.csv);
    if (!csv.isEmpty())
        requireWritablePath(csv);
    const ContentFiles files = commands.content();
    const Library library(files);
    const exam::Catalogue catalogue(files, library);

    EventLoop loop;
    const auto stored = classToResume(commands, options);
    const auto server =
        stored
            ? std::make_unique<classroom::Server>(catalogue, *stored, serving)
            : std::make_unique<classroom::Server>(catalogue, newSetup(commands, options, library), serving);
    toldToEnd = 0;
    for (const int signal : {SIGINT, SIGTERM})
        std::signal(signal, [](int) { toldToEnd = 1; });
    ClassPrinter printer(*server, commands);
    printer.introduce(stored.has_value());
    if (server->room().venue().markedAgain)
        commands.errors
            << "kanal16: This class was begun in an earlier version, which kept no marks but those of "
               "exam papers. Its other work has been marked again by today's rules.\n";
    // Without the code no one could join. Output that is lost later does not end a lesson.
    if (!commands.out) {
        if (!stored)
            server->end();
        return ExitStatus::BadInput;
    }
    QObject::connect(server.get(), &classroom::Server::unsaved, [&](const QString& message) {
        commands.errors << "kanal16: " << message.toStdString() << '\n';
    });
    QTimer timer;
    timer.callOnTimeout([&] { toldToEnd ? loop.quit() : printer.catchUp(); });
    timer.start(std::chrono::milliseconds(50));
    loop.run();
    server->end();
    printer.catchUp();
    if (!csv.isEmpty())
        writeFile(csv, classroom::resultsAsCsv(server->room()));
    return ExitStatus::Done;
}

} // namespace

void addClassCommands(Commands& commands) {
    CLI::App& group = *commands.app.add_subcommand("class", "Host a class, or take a seat in one");
    group.require_subcommand(1);
    group.footer("");
    auto& options = commands.options<HostOptions>();
    CLI::App& host =
        commands.add(group, "host", "Host a class without a window, or resume one that was cut off",
                     [&] { return hostClass(commands, options); });
    host.add_option("--listen", options.listen, "By default all networks, on 16016; port 0 picks a free one")
        ->type_name("HOST:PORT");
    host.add_option("--name", options.name, "By which learners find the class")->type_name("NAME");
    commands.addExerciseOptions(host);
    host.add_option("--csv", options.csv, "Write the results when the class ends")->type_name("FILE");
    host.add_option("--speed", options.speed, "Run the class's clock this many times as fast")
        ->check(CLI::Range(1, 100));
    host.add_flag("--resume", options.resume, "Go on with the last class, even if it was ended")
        ->excludes(host.add_flag("--new", options.fresh, "Begin a new class, even if one was cut off"));
    addJoinCommand(commands, group);
}

} // namespace kanal16::cli
