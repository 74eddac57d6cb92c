#include "app/models/download.h"

#include "app/models/model_error.h"

#include <QEventLoop>
#include <QNetworkAccessManager>
#include <QNetworkReply>
#include <QTimer>

#include <memory>
#include <utility>

namespace kanal16 {
namespace {

constexpr int httpOk = 200;
constexpr int httpPartialContent = 206;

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

void Download::run(std::chrono::milliseconds patience, const std::function<void()>& pulse) {
    if (part_.size() > bytes_)
        part_.clear();
    QString cause;
    for (qint64 before = -1; part_.size() < bytes_ && part_.size() > before;) {
        before = part_.size();
        cause = request(patience, pulse);
    }
    if (part_.size() == bytes_)
        return;
    if (answered_)
        throw ModelError(ModelProblem::CutOff,
                         tr("The download of %1 was cut off (%2). Try again: it goes on where it stopped.")
                             .arg(address_.fileName(), cause));
    throw ModelError(ModelProblem::Unreachable,
                     tr("%1 could not be downloaded (%2). Check the internet connection, or copy the models "
                        "from a folder.")
                         .arg(address_.toString(), cause));
}

QString Download::request(std::chrono::milliseconds patience, const std::function<void()>& pulse) {
    QNetworkAccessManager network;
    const std::unique_ptr<QNetworkReply> reply(network.get(requestFrom(address_, part_.size(), patience)));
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
        pulse();
    }
    if (status >= 400)
        return tr("the server answered with error %1").arg(status);
    if (reply->error() == QNetworkReply::OperationCanceledError)
        return tr("the server does not answer");
    return reply->error() == QNetworkReply::NoError ? tr("the file ended too early") : reply->errorString();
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
