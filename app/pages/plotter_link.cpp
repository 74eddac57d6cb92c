#include "app/pages/plotter_link.h"

#include "ui/theme/theme.h"

namespace kanal16 {

void PlotterLink::sendTo(const std::string& target) {
    output_ = target.empty() ? nullptr : std::make_unique<network::NmeaOutput>(target);
}

void PlotterLink::follow(const ui::Session& session) {
    connect(&session, &ui::Session::happened, this, [this](const Event& happening) {
        const auto* call = std::get_if<event::Dsc>(&happening.what);
        if (output_ && call && call->concernsLearner && !output_->send(call->call))
            emit failed(tr("The NMEA sentence could not be sent: %1").arg(ui::qt(output_->problem())));
    });
}

} // namespace kanal16
