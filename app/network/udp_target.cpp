#include "app/network/udp_target.h"

#include "core/content/input_error.h"
#include "core/content/text.h"

#include <QCoreApplication>
#include <fmt/format.h>

#include <limits>

namespace kanal16::network {
namespace {

[[noreturn]] void refuse(const QString& why, std::string_view text) {
    throw InputError(why.arg(QString::fromStdString(std::string(text))).toStdString());
}

quint16 parseUdpPort(std::string_view text) {
    const int port = allDigits(text) ? parseInteger(text).value_or(0) : 0;
    if (port < 1 || port > std::numeric_limits<quint16>::max())
        refuse(QCoreApplication::translate(
                   "UdpTarget", "\"%1\" is not a port: give a number from 1 to 65535, alone or after an "
                                "address, as in 10110 or 192.168.1.20:10110"),
               text);
    return static_cast<quint16>(port);
}

QHostAddress parseUdpHost(std::string_view text) {
    if (sameIgnoringCase(text, "localhost"))
        return {QHostAddress::LocalHost};
    const bool bracketed = text.starts_with('[') && text.ends_with(']');
    const QString written =
        QString::fromStdString(std::string(bracketed ? text.substr(1, text.size() - 2) : text));
    const QHostAddress host(written);
    // Qt also reads "192.168.1" and "010.0.0.1", but as addresses that the user hardly meant.
    const bool plain = bracketed
                           ? host.protocol() == QAbstractSocket::IPv6Protocol
                           : host.protocol() == QAbstractSocket::IPv4Protocol && host.toString() == written;
    if (!plain || host == QHostAddress::AnyIPv4 || host == QHostAddress::AnyIPv6)
        refuse(QCoreApplication::translate(
                   "UdpTarget", "\"%1\" is not an address to send to: give localhost or a numeric address, "
                                "such as 192.168.1.20 or [::1]"),
               text);
    return host;
}

} // namespace

UdpTarget UdpTarget::parse(std::string_view text) {
    text = trimmed(text);
    const std::size_t colon = text.rfind(':');
    if (colon == std::string_view::npos)
        return {QHostAddress(QHostAddress::LocalHost), parseUdpPort(text)};
    return {parseUdpHost(text.substr(0, colon)), parseUdpPort(text.substr(colon + 1))};
}

std::string UdpTarget::text() const {
    const std::string address = host.toString().toStdString();
    return host.protocol() == QAbstractSocket::IPv6Protocol ? fmt::format("[{}]:{}", address, port)
                                                            : fmt::format("{}:{}", address, port);
}

} // namespace kanal16::network
