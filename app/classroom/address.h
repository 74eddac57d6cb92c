#pragma once

#include <QHostAddress>
#include <QUrl>

namespace kanal16::classroom {

/// For the class over TCP, and for finding it over UDP.
inline constexpr quint16 usualPort = 16016;

struct ListenAddress {
    QHostAddress host = QHostAddress::Any;
    quint16 port = 0; ///< 0 is any that is free

    /// "HOST:PORT" with `localhost` or a numeric address, or "PORT" for all networks. Throws InputError.
    static ListenAddress parse(std::string_view text);
};

/// "HOST" or "HOST:PORT". Nothing for what is no address.
std::optional<QUrl> urlOfClass(std::string_view address);

/// "192.168.1.20:16016", or "[::1]:16016".
QString addressText(const QHostAddress& host, quint16 port);

/// What a learner can type to reach a server that listens there. The likeliest comes first.
QStringList addressesOf(const ListenAddress& listening);

} // namespace kanal16::classroom
