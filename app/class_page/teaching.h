#pragma once

#include "app/class_page/voice_line.h"
#include "app/classroom/server.h"
#include "ui/classroom/instructor_desk.h"

namespace kanal16 {

/// The instructor's desk, joined to the server, the loudspeaker and the microphone.
class Teaching : public ui::InstructorDesk {
    Q_OBJECT

public:
    /// The server must outlive it.
    Teaching(const exam::Catalogue& catalogue, classroom::Server& server, VoicePractice& voice,
             audio::Speaker& speaker);

private:
    void overhear(NodeId from, Channel channel, const QByteArray& frame);

    VoiceLine line_;
    std::optional<NodeId> overheard_;
    QElapsedTimer sinceOverheard_;
};

} // namespace kanal16
