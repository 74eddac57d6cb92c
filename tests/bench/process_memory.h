#pragma once

#include <QFile>
#include <QRegularExpression>

namespace kanal16::test {

/// "VmRSS" for now, or "VmHWM" for the peak. Linux only; elsewhere it is 0.
inline double megabytesOf(qint64 process, const char* figure) {
    QFile status(QStringLiteral("/proc/%1/status").arg(process));
    if (!status.open(QIODevice::ReadOnly))
        return 0;
    const QRegularExpression line(QLatin1String(figure) + QStringLiteral(":\\s*(\\d+) kB"));
    return line.match(QString::fromLatin1(status.readAll())).captured(1).toDouble() * 1024 / 1e6;
}

} // namespace kanal16::test
