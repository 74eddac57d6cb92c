#include "app/class_page/teaching.h"

#include "ui/classroom/station_desk.h"

namespace kanal16 {

Teaching::Teaching(const exam::Catalogue& catalogue, classroom::Server& server, VoicePractice& voice,
                   audio::Speaker& speaker)
    : InstructorDesk(catalogue, server.room(),
                     {server.addresses(), QString::fromStdString(server.code()),
                      [&server](classroom::SeatId seat) { return server.isConnected(seat); }}),
      line_(
          stations().talk(),
          [&server] {
              return Foreknowledge{server.room().waters().book.language, {}};
          },
          voice, speaker) {
    connect(this, &InstructorDesk::command, &server, [this, &server](const classroom::Move& move) {
        try {
            server.command(move);
        } catch (const InputError& error) {
            emit problem(QString::fromUtf8(error.what()));
        }
    });
    connect(&server, &classroom::Server::unsaved, this, &InstructorDesk::problem);
    connect(&server, &classroom::Server::overheard, this, &Teaching::overhear);
    connect(&line_, &VoiceLine::frame, &server,
            [this, &server](const QByteArray& frame) { server.relaySound(stations().station(), frame); });
}

/// The desk listens on the channel that it would speak on, and to one ship at a time.
void Teaching::overhear(NodeId from, Channel channel, const QByteArray& frame) {
    constexpr qint64 pauseThatEndsATurn = 500;
    if (!stations().isVisible() || channel != stations().channel())
        return;
    if (!overheard_ || sinceOverheard_.hasExpired(pauseThatEndsATurn)) {
        overheard_ = from;
        line_.tuneIn(1);
    }
    if (overheard_ != from)
        return;
    sinceOverheard_.start();
    line_.play(frame);
}

} // namespace kanal16
