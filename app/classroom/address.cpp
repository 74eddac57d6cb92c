#include "app/classroom/address.h"

#include "core/content/input_error.h"
#include "core/content/text.h"

#include <QNetworkInterface>

namespace kanal16::classroom {

ListenAddress ListenAddress::parse(std::string_view text) {
    text = trimmed(text);
    const bool portOnly = !text.empty() && allDigits(text);
    const auto url = urlOfClass(portOnly ? "0.0.0.0:" + std::string(text) : text);
    const QHostAddress host = portOnly                      ? QHostAddress(QHostAddress::Any)
                              : !url                        ? QHostAddress()
                              : url->host() == u"localhost" ? QHostAddress(QHostAddress::LocalHost)
                                                            : QHostAddress(url->host());
    if (!url || host.isNull())
        throw InputError("\"" + std::string(text) +
                         "\" is no address to listen on. Give a numeric address and a port from 0 to 65535, "
                         "such as 0.0.0.0:16016 or 127.0.0.1:0.");
    return {host, static_cast<quint16>(url->port())};
}

std::optional<QUrl> urlOfClass(std::string_view address) {
    QString text = QString::fromStdString(std::string(trimmed(address)));
    if (!text.startsWith(u"wss://", Qt::CaseInsensitive))
        text.prepend(u"wss://");
    QUrl url(text, QUrl::StrictMode);
    if (!url.isValid() || url.host().isEmpty() || !url.userInfo().isEmpty() || url.path().size() > 1)
        return std::nullopt;
    url.setPort(url.port(usualPort));
    return url;
}

QString addressText(const QHostAddress& host, quint16 port) {
    bool isIpv4 = false;
    const quint32 number = host.toIPv4Address(&isIpv4);
    return (isIpv4 ? QHostAddress(number).toString() : u'[' + host.toString() + u']') + u':' +
           QString::number(port);
}

QStringList addressesOf(const ListenAddress& listening) {
    const QHostAddress& host = listening.host;
    if (!QList<QHostAddress>{QHostAddress::Any, QHostAddress::AnyIPv4, QHostAddress::AnyIPv6}.contains(host))
        return {addressText(host, listening.port)};
    QStringList addresses;
    for (const QNetworkInterface& card : QNetworkInterface::allInterfaces()) {
        for (const QNetworkAddressEntry& entry : card.addressEntries()) {
            if (card.flags().testFlag(QNetworkInterface::IsRunning) && !entry.ip().isLoopback() &&
                entry.ip().protocol() == QAbstractSocket::IPv4Protocol)
                addresses.insert(card.type() == QNetworkInterface::Wifi ? 0 : addresses.size(),
                                 addressText(entry.ip(), listening.port));
        }
    }
    return addresses.isEmpty() ? QStringList{addressText(QHostAddress::LocalHost, listening.port)}
                               : addresses;
}

} // namespace kanal16::classroom
