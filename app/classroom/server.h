#pragma once

#include "app/classroom/beacon.h"
#include "app/classroom/class_folder.h"
#include "core/classroom/host.h"
#include "core/exam/exam.h"

#include <QElapsedTimer>
#include <QThreadPool>
#include <QTimer>
#include <QWebSocketServer>

namespace kanal16::classroom {

/// Carries a class over TLS WebSockets, and keeps it in its folder. It listens for as long as it lives.
class Server : public QObject, private Carrier {
    Q_OBJECT

public:
    struct Options {
        ListenAddress listen{QHostAddress::Any, usualPort};
        bool anyPortWillDo = true; ///< when that one is taken
        int speed = 1;
    };

    /// A new class, and a stored one. Both throw InputError. The catalogue must outlive the server.
    Server(const exam::Catalogue& catalogue, const Setup& setup, const Options& options);
    Server(const exam::Catalogue& catalogue, const QString& storedAt, const Options& options);
    /// Unless it was ended, the class can be resumed, and its seats wait for that.
    ~Server() override;

    const Classroom& room() const { return *room_; }
    const QString& path() const { return folder_->path(); }
    const std::string& code() const { return folder_->credentials().code; }
    QStringList addresses() const { return addressesOf({listener_.serverAddress(), listener_.serverPort()}); }
    bool isConnected(SeatId seat) const { return host_->isConnected(seat); }

    /// Throws InputError.
    void command(const Move& move);
    void relaySound(NodeId from, const QByteArray& frame);
    void end();

signals:
    void overheard(kanal16::NodeId from, kanal16::Channel channel, const QByteArray& frame);
    /// Once, until saving works again.
    void unsaved(const QString& message);

private:
    struct Line {
        QWebSocket* socket;
        qint64 heardAt;
    };

    void listen(const Options& options);
    Host& hostNow();
    bool save(const std::string& lines);
    void accept();
    void drop(LinkId link);
    void checkLines();
    /// Null for one that has gone, or has stopped reading.
    QWebSocket* writable(LinkId link);

    void send(LinkId link, const std::string& text) override;
    void sendSound(LinkId link, std::string_view frame) override;
    void close(LinkId link) override;
    void keep(const TimedMove& move) override;
    bool keep(const std::vector<Note>& notes) override;
    void mark(SeatId seat, const std::string& code, const std::string& sitting) override;
    void overhear(NodeId from, Channel channel, std::string_view frame) override;

    const exam::Catalogue& catalogue_;
    std::unique_ptr<ClassFolder> folder_;
    std::unique_ptr<Classroom> room_;
    std::unique_ptr<Host> host_;
    std::unique_ptr<Beacon> beacon_;
    QWebSocketServer listener_{QStringLiteral("Kanal16"), QWebSocketServer::SecureMode};
    std::map<LinkId, Line> lines_;
    LinkId lastLink_ = 0;
    bool saving_ = true;
    QElapsedTimer clock_;
    QTimer ticker_;
    QTimer pinger_;
    QThreadPool marker_;
};

} // namespace kanal16::classroom
