#include "app/classroom/server.h"

#include "core/classroom/results.h"
#include "core/classroom/stored_class.h"

#include <QNetworkProxy>
#include <QSslKey>
#include <QWebSocket>

#include <utility>

namespace kanal16::classroom {
namespace {

using namespace std::chrono_literals;

constexpr std::size_t mostLines = 3 * Classroom::mostSeats;
constexpr qint64 mostBytesUnread = 1'000'000;
constexpr Millis longestSilence = 20s;

/// Past the host's own limit, so that a little too much still gets a refusal in words.
void allowMessagesOf(QWebSocket& socket, std::size_t bytes) {
    socket.setMaxAllowedIncomingFrameSize(4 * bytes);
    socket.setMaxAllowedIncomingMessageSize(4 * bytes);
}

} // namespace

Server::Server(const exam::Catalogue& catalogue, const Setup& setup, const Options& options)
    : catalogue_(catalogue), room_(std::make_unique<Classroom>(catalogue.library, setup)) {
    folder_ = ClassFolder::create(setup);
    try {
        listen(options);
    } catch (const InputError&) {
        folder_->discard();
        throw;
    }
}

Server::Server(const exam::Catalogue& catalogue, const QString& storedAt, const Options& options)
    : catalogue_(catalogue), folder_(std::make_unique<ClassFolder>(storedAt)) {
    Resumed resumed = resume(catalogue.library, readStoredClass(storedAt));
    // Without these notes, the ones to come would not fit those before.
    if (const auto trouble = resumed.notes.empty() ? std::nullopt : folder_->append(toLines(resumed.notes)))
        throw InputError(
            ClassFolder::tr("The class cannot be saved in %1: %2").arg(path(), *trouble).toStdString());
    room_ = std::move(resumed.room);
    listen(options);
}

Server::~Server() {
    marker_.clear();
    marker_.waitForDone();
    for (QWebSocket* socket : findChildren<QWebSocket*>())
        socket->disconnect(this);
}

void Server::listen(const Options& options) {
    if (!QSslSocket::supportsSsl())
        throw InputError(
            tr("A class needs TLS, and Qt finds no TLS library on this computer.").toStdString());
    const Credentials& credentials = folder_->credentials();
    const QSslCertificate certificate(credentials.certificatePem);
    QSslConfiguration tls;
    tls.setProtocol(QSsl::TlsV1_2OrLater);
    tls.setPeerVerifyMode(QSslSocket::VerifyNone);
    tls.setLocalCertificate(certificate);
    tls.setPrivateKey(QSslKey(credentials.keyPem, QSsl::Ec));
    listener_.setSslConfiguration(tls);
    listener_.setProxy(QNetworkProxy::NoProxy);
    listener_.setMaxPendingConnections(static_cast<int>(mostLines));

    const auto [host, port] = options.listen;
    const bool free = options.anyPortWillDo || port == 0;
    // The seats of a resumed class come back to its old port.
    if (!(free && folder_->port() != 0 && listener_.listen(host, folder_->port())) &&
        !listener_.listen(host, port) && !(free && listener_.listen(host, 0)))
        throw InputError(tr("The class cannot listen on %1: %2")
                             .arg(addressText(host, port), listener_.errorString())
                             .toStdString());
    folder_->begin(listener_.serverPort());
    Carrier& carrier = *this;
    host_ = std::make_unique<Host>(*room_, proofOf(credentials.code, certificate), carrier, options.speed);
    beacon_ = std::make_unique<Beacon>(QString::fromStdString(room_->setup().name),
                                       ListenAddress{host, listener_.serverPort()});
    marker_.setMaxThreadCount(1);
    connect(&listener_, &QWebSocketServer::newConnection, this, &Server::accept);
    connect(&ticker_, &QTimer::timeout, this, [this] { hostNow(); });
    connect(&pinger_, &QTimer::timeout, this, &Server::checkLines);
    ticker_.setTimerType(Qt::PreciseTimer);
    ticker_.start(10ms);
    pinger_.start(longestSilence / 4);
    clock_.start();
}

Host& Server::hostNow() {
    host_->advanceTo(Millis(clock_.elapsed()));
    return *host_;
}

void Server::accept() {
    while (QWebSocket* socket = listener_.nextPendingConnection()) {
        socket->setParent(this);
        if (lines_.size() >= mostLines) {
            socket->deleteLater();
            continue;
        }
        const LinkId link = ++lastLink_;
        lines_[link] = {socket, clock_.elapsed()};
        allowMessagesOf(*socket, limit::messageBytes);
        socket->setReadBufferSize(4 * limit::paperBytes + limit::messageBytes);
        for (QAbstractSocket* tcp : socket->findChildren<QAbstractSocket*>())
            tcp->setSocketOption(QAbstractSocket::LowDelayOption, 1);
        connect(socket, &QWebSocket::textMessageReceived, this, [this, link, socket](const QString& text) {
            hostNow().receive(link, text.toStdString());
            if (host_->isSeated(link))
                allowMessagesOf(*socket, limit::paperBytes);
        });
        connect(socket, &QWebSocket::binaryMessageReceived, this, [this, link](const QByteArray& frame) {
            hostNow().receiveSound(link, {frame.data(), static_cast<std::size_t>(frame.size())});
        });
        connect(socket, &QWebSocket::pong, this, [this, link] {
            if (const auto line = lines_.find(link); line != lines_.end())
                line->second.heardAt = clock_.elapsed();
        });
        // Queued, because it can come in the middle of the host's own call to send.
        connect(
            socket, &QWebSocket::disconnected, this, [this, link] { drop(link); }, Qt::QueuedConnection);
        hostNow().open(link, socket->peerAddress().toString().toStdString());
    }
}

void Server::drop(LinkId link) {
    const auto line = lines_.extract(link);
    if (!line)
        return;
    line.mapped().socket->disconnect(this);
    line.mapped().socket->abort();
    line.mapped().socket->deleteLater();
    hostNow().closed(link);
}

void Server::checkLines() {
    std::vector<LinkId> dead;
    for (const auto& [link, line] : lines_) {
        if (Millis(clock_.elapsed() - line.heardAt) > longestSilence)
            dead.push_back(link);
        else
            line.socket->ping();
    }
    for (const LinkId link : dead)
        drop(link);
}

QWebSocket* Server::writable(LinkId link) {
    const auto line = lines_.find(link);
    if (line == lines_.end())
        return nullptr;
    if (line->second.socket->bytesToWrite() <= mostBytesUnread)
        return line->second.socket;
    QTimer::singleShot(0, this, [this, link] { drop(link); });
    return nullptr;
}

void Server::send(LinkId link, const std::string& text) {
    if (QWebSocket* socket = writable(link))
        socket->sendTextMessage(QString::fromStdString(text));
}

void Server::sendSound(LinkId link, std::string_view frame) {
    if (QWebSocket* socket = writable(link))
        socket->sendBinaryMessage(QByteArray(frame.data(), static_cast<qsizetype>(frame.size())));
}

void Server::close(LinkId link) {
    // A close with the seat's messages still unread would reset the line, and the refusal be lost with it.
    if (QWebSocket* socket = writable(link))
        socket->flush();
    QTimer::singleShot(500ms, this, [this, link] {
        if (const auto line = lines_.find(link); line != lines_.end())
            line->second.socket->close(QWebSocketProtocol::CloseCodePolicyViolated);
        drop(link);
    });
}

void Server::keep(const TimedMove& move) {
    save(toLine(move));
}

bool Server::keep(const std::vector<Note>& notes) {
    return save(toLines(notes));
}

bool Server::save(const std::string& lines) {
    const auto trouble = folder_->append(lines);
    if (std::exchange(saving_, !trouble) && trouble)
        emit unsaved(tr("The class goes on, but is no longer being saved in %1: %2").arg(path(), *trouble));
    return !trouble;
}

void Server::mark(SeatId seat, const std::string& code, const std::string& sitting) {
    const Language language = room_->seats()[seat].onEther().briefing().language;
    marker_.start([this, seat, code, sitting, language] {
        QMetaObject::invokeMethod(this,
                                  [this, seat, record = markPaper(catalogue_, code, sitting, language)] {
                                      if (!room_->seats()[seat].removed)
                                          command(move::MarkPaper{seat, record});
                                  });
    });
}

void Server::overhear(NodeId from, Channel channel, std::string_view frame) {
    emit overheard(from, channel, QByteArray(frame.data(), static_cast<qsizetype>(frame.size())));
}

void Server::command(const Move& move) {
    hostNow().command(move);
}

void Server::relaySound(NodeId from, const QByteArray& frame) {
    hostNow().relaySound(from, {frame.data(), static_cast<std::size_t>(frame.size())});
}

void Server::end() {
    command(move::Idle{});
    host_->dismissAll();
    folder_->end();
    listener_.close();
    beacon_.reset();
    ticker_.stop();
}

} // namespace kanal16::classroom
