#pragma once

#include "app/models/part_file.h"

#include <QUrl>

#include <chrono>
#include <functional>

class QNetworkReply;

namespace kanal16 {

/// Fetches what a part file still lacks.
class Download {
    Q_DECLARE_TR_FUNCTIONS(Download)

public:
    Download(QUrl address, qint64 bytes, PartFile& part)
        : address_(std::move(address)), bytes_(bytes), part_(part) {}

    /// Blocks until the part has its full length, taking up a broken connection again while that gains
    /// anything. `pulse` is called several times a second, and may throw to end it. Throws ModelError.
    void run(std::chrono::milliseconds patience, const std::function<void()>& pulse);

    static QString wrongFile(const QUrl& address);

private:
    /// Returns why the connection ended.
    QString request(std::chrono::milliseconds patience, const std::function<void()>& pulse);
    void readHeader(const QNetworkReply& reply, int status);

    QUrl address_;
    qint64 bytes_;
    PartFile& part_;
    bool answered_ = false;
};

} // namespace kanal16
