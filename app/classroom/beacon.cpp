#include "app/classroom/beacon.h"

#include "core/study/learner.h"

#include <QJsonDocument>
#include <QJsonObject>
#include <QNetworkDatagram>
#include <QNetworkInterface>
#include <QNetworkProxy>

namespace kanal16::classroom {
namespace {

/// Longer than any answer, so that a forged sender gains nothing by asking.
QByteArray whoIsThere() {
    return QByteArray("KANAL16?").leftJustified(512, ' ');
}

} // namespace

Beacon::Beacon(const QString& name, const ListenAddress& served, quint16 askedOn) {
    const QByteArray answer =
        QJsonDocument({{QStringLiteral("class"), name}, {QStringLiteral("port"), served.port}})
            .toJson(QJsonDocument::Compact);
    socket_.setProxy(QNetworkProxy::NoProxy);
    socket_.bind(served.host, askedOn, QUdpSocket::ShareAddress | QUdpSocket::ReuseAddressHint);
    connect(&socket_, &QUdpSocket::readyRead, this, [this, answer, question = whoIsThere()] {
        while (socket_.hasPendingDatagrams()) {
            const QNetworkDatagram asked = socket_.receiveDatagram(question.size());
            if (asked.data() == question)
                socket_.writeDatagram(answer, asked.senderAddress(),
                                      static_cast<quint16>(asked.senderPort()));
        }
    });
}

Finder::Finder(const QList<QHostAddress>& places, quint16 port, QObject* parent) : QObject(parent) {
    constexpr qsizetype mostClasses = 50;
    socket_.setProxy(QNetworkProxy::NoProxy);
    connect(&socket_, &QUdpSocket::readyRead, this, [this] {
        while (socket_.hasPendingDatagrams()) {
            const QNetworkDatagram reply = socket_.receiveDatagram(whoIsThere().size());
            const QJsonObject answer = QJsonDocument::fromJson(reply.data()).object();
            const QString name = answer[u"class"].toString();
            const auto served = static_cast<quint16>(answer[u"port"].toInt());
            const QString address = addressText(reply.senderAddress(), served);
            if (served == 0 || study::faultInName(name.toStdString()) || known_.contains(address) ||
                known_.size() >= mostClasses)
                continue;
            known_ << address;
            emit found(name, address);
        }
    });
    for (const QHostAddress& place : places)
        socket_.writeDatagram(whoIsThere(), place, port);
}

QList<QHostAddress> Finder::nearby() {
    QList<QHostAddress> places{QHostAddress::LocalHost};
    for (const QNetworkInterface& card : QNetworkInterface::allInterfaces()) {
        for (const QNetworkAddressEntry& entry : card.addressEntries()) {
            if (card.flags().testFlag(QNetworkInterface::IsRunning) && !entry.broadcast().isNull())
                places << entry.broadcast();
        }
    }
    return places;
}

} // namespace kanal16::classroom
