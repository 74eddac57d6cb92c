#pragma once

#include "app/models/catalogue.h"

#include <QCryptographicHash>
#include <QRandomGenerator>
#include <QTcpServer>
#include <QTcpSocket>

#include <deque>
#include <map>

namespace kanal16::test {

/// Serves made-up models on the loopback interface, well or badly. It works while this thread's event loop
/// runs.
class ModelServer {
public:
    ModelServer() {
        if (!server_.listen(QHostAddress::LocalHost))
            throw std::runtime_error(server_.errorString().toStdString());
        QObject::connect(&server_, &QTcpServer::newConnection, &server_, [this] {
            while (QTcpSocket* socket = server_.nextPendingConnection())
                QObject::connect(socket, &QTcpSocket::readyRead, socket, [this, socket] { answer(*socket); });
        });
    }

    /// A model whose one file is `name`.bin.
    SpeechModel offer(const std::string& name, qsizetype bytes, ModelKind kind = ModelKind::Recogniser) {
        const QByteArray file = QByteArray::fromStdString(name + ".bin");
        QRandomGenerator chance(files.size());
        QByteArray& content = files[file];
        while (content.size() < bytes)
            content += static_cast<char>(chance.generate());
        return {.name = name,
                .kind = kind,
                .source = QStringLiteral("http://127.0.0.1:%1").arg(server_.serverPort()),
                .files = {{QString::fromUtf8(file), bytes,
                           QCryptographicHash::hash(content, QCryptographicHash::Sha256).toHex()}},
                .isDefault = true};
    }

    std::map<QByteArray, QByteArray> files;
    /// No byte past this place in a file is sent.
    qsizetype breaksAt = 1 << 30;
    qsizetype mostPerConnection = 1 << 30;
    /// Whether it keeps a connection open, and silent, once it has sent all that it will.
    bool hangs = false;
    bool knowsRanges = true;
    /// Where each request wanted to begin.
    std::vector<qsizetype> requests;
    std::vector<QByteArray> paths;
    /// What the next requests get in place of a file: "429 Too Many Requests\r\nRetry-After: 3".
    std::deque<QByteArray> refusals;

private:
    void answer(QTcpSocket& socket) {
        if (!socket.peek(8192).endsWith("\r\n\r\n"))
            return;
        const QByteArray request = socket.readAll();
        const qsizetype range = request.indexOf("bytes=");
        requests.push_back(range < 0 ? 0 : request.mid(range + 6).split('-').front().toLongLong());
        const auto file = files.find(paths.emplace_back(request.split(' ').at(1).mid(1)));
        if (!refusals.empty()) {
            socket.write("HTTP/1.1 " + refusals.front() + "\r\nContent-Length: 2\r\n\r\nno");
            refusals.pop_front();
        } else if (file == files.end()) {
            socket.write("HTTP/1.1 404 Not Found\r\nContent-Length: 4\r\n\r\ngone");
        } else {
            const qsizetype size = file->second.size();
            const qsizetype from = knowsRanges ? requests.back() : 0;
            const QString status =
                from == 0 ? QStringLiteral("200 OK")
                          : QStringLiteral("206 Partial Content\r\nContent-Range: bytes %1-%2/%3")
                                .arg(from)
                                .arg(size - 1)
                                .arg(size);
            socket.write(QStringLiteral("HTTP/1.1 %1\r\nContent-Length: %2\r\n\r\n")
                             .arg(status)
                             .arg(size - from)
                             .toLatin1());
            socket.write(file->second.left(breaksAt).mid(from, mostPerConnection));
        }
        if (!hangs)
            socket.disconnectFromHost();
    }

    QTcpServer server_;
};

} // namespace kanal16::test
