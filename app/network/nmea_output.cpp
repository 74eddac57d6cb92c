#include "app/network/nmea_output.h"

#include "core/dsc/nmea.h"

namespace kanal16::network {

bool NmeaOutput::send(const dsc::Call& call) {
    for (const std::string& sentence : dsc::nmeaSentences(call)) {
        const QByteArray line = QByteArray::fromStdString(sentence + "\r\n");
        if (socket_.writeDatagram(line, target_.host, target_.port) != line.size())
            return false;
    }
    return true;
}

} // namespace kanal16::network
