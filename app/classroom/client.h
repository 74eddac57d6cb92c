#pragma once

#include "core/classroom/protocol.h"

#include <QElapsedTimer>
#include <QSslCertificate>
#include <QTimer>
#include <QUrl>

class QWebSocket;

namespace kanal16::classroom {

/// A seat's line to its host. Once it has been let in, it comes back by itself after any break but a refusal.
class Client : public QObject {
    Q_OBJECT

public:
    struct Ticket {
        std::string address;
        std::string code;
        std::string name;
        Language language = Language::English;
    };

    /// Throws InputError for an address or a code that cannot be one.
    explicit Client(Ticket ticket, QObject* parent = nullptr);
    ~Client() override;

    bool isSeated() const { return seated_; }
    /// Both do nothing while the line is down: a key pressed then must not act later.
    void send(const Request& request);
    void sendSound(const QByteArray& frame);

signals:
    /// All but a refusal. Each return begins with a welcome.
    void told(const kanal16::classroom::Notice& notice);
    void heard(const QByteArray& frame);
    void interrupted();
    /// The last signal. There is no reason when the host was never reached.
    void ended(const QString& message, std::optional<kanal16::classroom::Reason> reason);

private:
    void dial();
    void hangUp();
    void greet();
    void take(const QString& text);
    void lose(const QString& why);
    void finish(const QString& message, std::optional<Reason> reason);

    Ticket ticket_;
    QUrl url_;
    QWebSocket* socket_ = nullptr;
    QSslCertificate host_; ///< from the first welcome on, no other will do
    bool seated_ = false;
    QElapsedTimer silence_;
    QTimer watch_;
};

} // namespace kanal16::classroom
