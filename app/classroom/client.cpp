#include "app/classroom/client.h"

#include "app/classroom/address.h"
#include "app/classroom/credentials.h"

#include <QNetworkProxy>
#include <QWebSocket>

#include <utility>

namespace kanal16::classroom {
namespace {

constexpr Millis patience = std::chrono::seconds(15);

QSslCertificate certificateAt(const QWebSocket& socket) {
    // QWebSocket hands back only the configuration that it was given.
    const auto* tls = socket.findChild<QSslSocket*>();
    return tls ? tls->peerCertificate() : QSslCertificate();
}

} // namespace

Client::Client(Ticket ticket, QObject* parent) : QObject(parent), ticket_(std::move(ticket)) {
    const auto url = urlOfClass(ticket_.address);
    if (!url)
        throw InputError(tr("“%1” is not the address of a class. One looks like 192.168.1.20:16016.")
                             .arg(QString::fromStdString(ticket_.address))
                             .toStdString());
    const auto code = readClassCode(ticket_.code);
    if (!code)
        throw InputError(
            tr("That is not the code of a class. A code has eight letters and digits, such as 7K2M-Q4XD.")
                .toStdString());
    url_ = *url;
    ticket_.code = *code;
    connect(&watch_, &QTimer::timeout, this, [this] {
        if (!socket_)
            dial();
        else if (Millis(silence_.elapsed()) > patience)
            lose(tr("It does not answer."));
        else if (seated_)
            socket_->ping();
    });
    watch_.start(std::chrono::seconds(1));
    QTimer::singleShot(0, this, &Client::dial);
}

Client::~Client() {
    hangUp();
}

void Client::dial() {
    constexpr quint64 longestNotice = 16'000'000;
    if (socket_)
        return;
    socket_ = new QWebSocket(QString(), QWebSocketProtocol::VersionLatest, this);
    // No authority vouches for a classroom laptop. The proof of the code is bound to its certificate instead.
    QSslConfiguration tls;
    tls.setProtocol(QSsl::TlsV1_2OrLater);
    tls.setPeerVerifyMode(QSslSocket::VerifyNone);
    socket_->setSslConfiguration(tls);
    socket_->setProxy(QNetworkProxy::NoProxy);
    socket_->setMaxAllowedIncomingMessageSize(longestNotice);
    socket_->setMaxAllowedIncomingFrameSize(longestNotice);
    connect(socket_, &QWebSocket::connected, this, &Client::greet);
    connect(socket_, &QWebSocket::textMessageReceived, this, &Client::take);
    connect(socket_, &QWebSocket::binaryMessageReceived, this, &Client::heard);
    connect(socket_, &QWebSocket::pong, this, [this] { silence_.start(); });
    connect(socket_, &QWebSocket::disconnected, this, [this] { lose(socket_->errorString() + u'.'); });
    silence_.start();
    socket_->open(url_);
}

void Client::hangUp() {
    seated_ = false;
    if (QWebSocket* socket = std::exchange(socket_, nullptr)) {
        socket->disconnect(this);
        socket->flush();
        socket->deleteLater();
    }
}

void Client::greet() {
    const QSslCertificate certificate = certificateAt(*socket_);
    if (certificate.isNull() || (!host_.isNull() && certificate != host_))
        return finish(tr("Another class is running at this address now. Join it with its own code."),
                      std::nullopt);
    socket_->sendTextMessage(QString::fromStdString(
        toText(Request(request::Hello{protocolVersion, ticket_.name, proofOf(ticket_.code, certificate),
                                      tokenFor(ticket_.name, certificate), ticket_.language}))));
}

void Client::take(const QString& text) {
    silence_.start();
    Notice notice;
    try {
        notice = readNotice(text.toStdString());
    } catch (const Unreadable& error) {
        return finish(tr("The host sent something that this release of Kanal16 cannot read: %1.")
                          .arg(QString::fromUtf8(error.what())),
                      error.reason);
    }
    if (const auto* refusal = std::get_if<notice::Refusal>(&notice))
        return finish(QString::fromStdString(refusal->message), refusal->reason);
    if (std::holds_alternative<notice::Welcome>(notice)) {
        seated_ = true;
        host_ = certificateAt(*socket_);
    }
    emit told(notice);
}

void Client::lose(const QString& why) {
    if (host_.isNull())
        return finish(tr("No class was reached at %1. %2 Check the address, and that both computers are on "
                         "the same network.")
                          .arg(url_.authority(), why),
                      std::nullopt);
    const bool wasSeated = seated_;
    hangUp();
    if (wasSeated)
        emit interrupted();
}

void Client::finish(const QString& message, std::optional<Reason> reason) {
    watch_.stop();
    hangUp();
    emit ended(message, reason);
}

void Client::send(const Request& request) {
    if (seated_)
        socket_->sendTextMessage(QString::fromStdString(toText(request)));
}

void Client::sendSound(const QByteArray& frame) {
    if (seated_)
        socket_->sendBinaryMessage(frame);
}

} // namespace kanal16::classroom
