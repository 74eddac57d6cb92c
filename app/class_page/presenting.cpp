#include "app/class_page/presenting.h"

#include "app/voice/loudspeaker.h"
#include "ui/classroom/demonstration.h"

namespace kanal16 {

void presentAloud(const Library& library, const Assignment& assignment, VoicePractice& voice,
                  audio::Speaker& speaker, QWidget* parent) {
    auto* shown = new ui::Demonstration(library, assignment, parent);
    shown->setAttribute(Qt::WA_DeleteOnClose);
    auto* loudspeaker = new Loudspeaker(shown->session(), speaker, shown);
    loudspeaker->setActive(false);
    const auto fallSilent = [&voice, &speaker] {
        voice.hushStation();
        speaker.silence();
    };
    // An alarm that went on ringing would drown the instructor.
    auto* alarm = new QTimer(shown);
    alarm->setSingleShot(true);
    alarm->callOnTimeout(shown, [&speaker] { speaker.setAlarm({}); });

    const Language spoken = library.books.book(assignment.rules).language;
    QObject::connect(shown, &ui::Demonstration::slideShown, shown,
                     [=, &voice, &speaker](const classroom::Slide& slide) {
                         fallSilent();
                         if (const auto* speech = std::get_if<classroom::Slide::Speech>(&slide.onAir)) {
                             voice.sayAs(speech->from,
                                         {.text = speech->text, .language = spoken, .path = voice.pathAt(1)});
                         } else if (const auto* call = std::get_if<dsc::Message>(&slide.onAir)) {
                             speaker.playCall(*call);
                             speaker.setAlarm(slide.receiver ? slide.receiver->snapshot.alarm : std::nullopt);
                             alarm->start(std::chrono::seconds(3));
                         }
                     });
    QObject::connect(shown, &ui::Demonstration::takenOver, shown, [=, &voice](bool taken) {
        fallSilent();
        alarm->stop();
        loudspeaker->setActive(taken);
        voice.attend(taken ? &shown->session() : nullptr);
    });
    QObject::connect(shown, &QObject::destroyed, &voice, fallSilent);
    shown->present();
}

} // namespace kanal16
