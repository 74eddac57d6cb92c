#pragma once

#include <QHostAddress>

#include <string>
#include <string_view>

namespace kanal16::network {

struct UdpTarget {
    QHostAddress host;
    quint16 port = 0;

    /// "PORT" for this computer, or "HOST:PORT" with `localhost` or a numeric address (IPv6 in brackets).
    /// Names are never looked up. Throws InputError.
    static UdpTarget parse(std::string_view text);

    /// In the form that parse() reads.
    std::string text() const;
};

} // namespace kanal16::network
