#include "app/models/download.h"

#include <QDateTime>
#include <QEventLoop>
#include <QNetworkAccessManager>
#include <QNetworkReply>
#include <QTimer>

#include <algorithm>
#include <memory>
#include <utility>

namespace kanal16 {
namespace {

constexpr int httpOk = 200;
constexpr int httpPartialContent = 206;
constexpr int httpFirstError = 400;

bool asksForPatience(int status) {
    return status == 429 || status == 503;
}

/// The header holds seconds or a date. A date is counted from the server's own clock where it tells it.
std::optional<std::chrono::seconds> retryAfterIn(const QNetworkReply& reply) {
    const auto dateIn = [&](const char* header) {
        return QDateTime::fromString(QString::fromLatin1(reply.rawHeader(header)).replace("GMT", "+0000"),
                                     Qt::RFC2822Date);
    };
    bool isNumber = false;
    qint64 seconds = reply.rawHeader("Retry-After").toLongLong(&isNumber);
    if (!isNumber) {
        const QDateTime then = dateIn("Retry-After");
        if (!then.isValid())
            return std::nullopt;
        seconds = (dateIn("Date").isValid() ? dateIn("Date") : QDateTime::currentDateTimeUtc()).secsTo(then);
    }
    return std::chrono::seconds(std::clamp<qint64>(seconds, 0, 1'000'000));
}

QNetworkRequest requestFrom(const QUrl& address, qint64 offset, std::chrono::milliseconds patience) {
    QNetworkRequest request(address);
    request.setTransferTimeout(static_cast<int>(patience.count()));
    // Qt's HTTP/2 does not hold a fast server back for a slow disk.
    request.setAttribute(QNetworkRequest::Http2AllowedAttribute, false);
    // A range counts the bytes as they are sent.
    request.setRawHeader("Accept-Encoding", "identity");
    if (offset > 0)
        request.setRawHeader("Range", "bytes=" + QByteArray::number(offset) + '-');
    return request;
}

} // namespace

QString Download::wrongFile(const QUrl& address) {
    return tr("What came from %1 is not the expected file, and was thrown away. If this network has a log-in "
              "page or a filter, try another, or copy the models from a folder.")
        .arg(address.toString());
}

void Download::run() {
    if (part_.size() > bytes_)
        part_.clear();
    while (part_.size() < bytes_) {
        const qint64 before = part_.size();
        const Ending ending = request();
        if (asksForPatience(ending.status))
            waitOut(ending);
        else if (part_.size() <= before)
            throw failure(ending);
    }
}

void Download::waitOut(const Ending& busy) {
    const std::chrono::seconds wanted = busy.retryAfter.value_or(std::chrono::seconds(1 << pauses_));
    paused_ += wanted;
    if (++pauses_ > mostPauses || paused_ > longestPausing) {
        const auto minutes = std::chrono::ceil<std::chrono::minutes>(std::max(wanted, longestPausing / 2));
        throw ModelError(
            ModelProblem::Overloaded,
            tr("%1 could not be downloaded: %2. Try again in %3 minutes, or copy the models from "
               "a folder. What has arrived is kept.")
                .arg(address_.toString(), busy.cause, QString::number(minutes.count())));
    }
    pacing_.pause(wanted);
}

ModelError Download::failure(const Ending& ending) const {
    if (ending.status >= httpFirstError)
        return {
            ModelProblem::Refused,
            tr("%1 could not be downloaded: %2. Try again later or on another network, or copy the models "
               "from a folder.")
                .arg(address_.toString(), ending.cause)};
    if (answered_)
        return {ModelProblem::CutOff,
                tr("The download of %1 was cut off (%2). Try again: it goes on where it stopped.")
                    .arg(address_.fileName(), ending.cause)};
    return {ModelProblem::Unreachable,
            tr("%1 could not be downloaded (%2). Check the internet connection, or copy the models "
               "from a folder.")
                .arg(address_.toString(), ending.cause)};
}

QString Download::causeOf(const QNetworkReply& reply, int status) {
    if (status == 429)
        return tr("the server has had too many requests from this network (error %1)").arg(status);
    if (status == 404 || status == 410)
        return tr("the server does not have the file (error %1)").arg(status);
    if (status == 401 || status == 403 || status == 407 || status == 451 || status == 511)
        return tr("the server, or a filter on this network, denies access (error %1)").arg(status);
    if (status >= 500)
        return tr("the server is overloaded or out of order (error %1)").arg(status);
    if (status >= httpFirstError)
        return tr("the server answered with error %1").arg(status);
    switch (reply.error()) {
    case QNetworkReply::NoError:
        return tr("the file ended too early");
    case QNetworkReply::OperationCanceledError:
    case QNetworkReply::TimeoutError:
        return tr("the server does not answer");
    case QNetworkReply::SslHandshakeFailedError:
        return tr("the secure connection failed, as it does with a wrong date on this computer or a log-in "
                  "page on this network: %1")
            .arg(reply.errorString());
    default:
        return reply.errorString();
    }
}

Download::Ending Download::request() {
    QNetworkAccessManager network;
    const std::unique_ptr<QNetworkReply> reply(
        network.get(requestFrom(address_, part_.size(), pacing_.patience)));
    reply->setReadBufferSize(4 << 20);

    // The work is done between the rounds of the loop, because an exception must not pass through Qt.
    QEventLoop loop;
    QTimer beat;
    QObject::connect(reply.get(), &QNetworkReply::readyRead, &loop, &QEventLoop::quit);
    QObject::connect(reply.get(), &QNetworkReply::finished, &loop, &QEventLoop::quit);
    QObject::connect(&beat, &QTimer::timeout, &loop, &QEventLoop::quit);
    beat.start(100);

    int status = 0;
    for (bool headerRead = false; !reply->isFinished();) {
        loop.exec();
        status = reply->attribute(QNetworkRequest::HttpStatusCodeAttribute).toInt();
        const QByteArray arrived = reply->isOpen() ? reply->readAll() : QByteArray();
        if (status == httpOk || status == httpPartialContent) {
            if (!std::exchange(headerRead, true))
                readHeader(*reply, status);
            if (part_.size() + arrived.size() > bytes_) {
                part_.clear();
                throw ModelError(ModelProblem::WrongDownload, wrongFile(address_));
            }
            part_.append(arrived);
        }
        pacing_.pulse();
    }
    return {status, causeOf(*reply, status), retryAfterIn(*reply)};
}

void Download::readHeader(const QNetworkReply& reply, int status) {
    answered_ = true;
    const QVariant length = reply.header(QNetworkRequest::ContentLengthHeader);
    const bool expected =
        status == httpOk
            ? !length.isValid() || length.toLongLong() == bytes_
            : reply.rawHeader("Content-Range").startsWith("bytes " + QByteArray::number(part_.size()) + '-');
    // A log-in page must not cost what has arrived already.
    if (!expected)
        throw ModelError(ModelProblem::WrongDownload, wrongFile(address_));
    if (status == httpOk)
        part_.clear();
}

} // namespace kanal16
