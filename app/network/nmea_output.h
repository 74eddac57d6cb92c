#pragma once

#include "app/network/udp_target.h"
#include "core/dsc/call.h"

#include <QUdpSocket>

#include <string>
#include <string_view>

namespace kanal16::network {

/// The set's NMEA 0183 port, by UDP, for a chart plotter. No socket is opened before the first call is sent.
class NmeaOutput {
public:
    /// `target` is "PORT" or "HOST:PORT", as UdpTarget::parse reads it. Throws InputError.
    explicit NmeaOutput(std::string_view target) : target_(UdpTarget::parse(target)) {}

    /// One datagram a sentence. False when the system would not send them; problem() then says why.
    /// Whether anyone listens cannot be known.
    bool send(const dsc::Call& call);

    const UdpTarget& target() const { return target_; }
    std::string problem() const { return socket_.errorString().toStdString(); }

private:
    UdpTarget target_;
    QUdpSocket socket_;
};

} // namespace kanal16::network
