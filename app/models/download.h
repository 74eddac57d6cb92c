#pragma once

#include "app/models/model_error.h"
#include "app/models/part_file.h"

#include <QUrl>

#include <chrono>
#include <functional>

class QNetworkReply;

namespace kanal16 {

/// Fetches what a part file still lacks from one address.
class Download {
    Q_DECLARE_TR_FUNCTIONS(Download)

public:
    /// Both functions may throw to end the download.
    struct Pacing {
        std::chrono::milliseconds patience;              ///< with a silent server
        std::function<void()> pulse;                     ///< called several times a second
        std::function<void(std::chrono::seconds)> pause; ///< sits out a busy server
    };

    static constexpr int mostPauses = 5;
    static constexpr std::chrono::seconds longestPausing{
        330}; ///< Hugging Face counts requests by five minutes

    Download(QUrl address, qint64 bytes, PartFile& part, Pacing pacing)
        : address_(std::move(address)), bytes_(bytes), part_(part), pacing_(std::move(pacing)) {}

    /// Blocks until the part has its full length, taking up a broken connection again while that gains
    /// anything. Throws ModelError.
    void run();

    static QString wrongFile(const QUrl& address);

private:
    /// How a request ended.
    struct Ending {
        int status = 0;
        QString cause;
        std::optional<std::chrono::seconds> retryAfter;
    };

    Ending request();
    void readHeader(const QNetworkReply& reply, int status);
    void waitOut(const Ending& busy);
    ModelError failure(const Ending& ending) const;
    static QString causeOf(const QNetworkReply& reply, int status);

    QUrl address_;
    qint64 bytes_;
    PartFile& part_;
    Pacing pacing_;
    bool answered_ = false;
    int pauses_ = 0;
    std::chrono::seconds paused_{};
};

} // namespace kanal16
