#pragma once

#include "app/classroom/address.h"

#include <QUdpSocket>

namespace kanal16::classroom {

/// Tells whoever asks that a class is here. It never speaks first, and never gives the code.
class Beacon : public QObject {
public:
    /// Where the port cannot be had, the class is still reached by its address.
    Beacon(const QString& name, const ListenAddress& served, quint16 askedOn = usualPort);

    quint16 port() const { return socket_.localPort(); }

private:
    QUdpSocket socket_;
};

/// Asks once for the classes nearby.
class Finder : public QObject {
    Q_OBJECT

public:
    Finder(const QList<QHostAddress>& places, quint16 port = usualPort, QObject* parent = nullptr);

    /// This computer, and the broadcast address of each of its networks.
    static QList<QHostAddress> nearby();

signals:
    void found(const QString& name, const QString& address);

private:
    QUdpSocket socket_;
    QStringList known_;
};

} // namespace kanal16::classroom
