#pragma once

#include "app/network/nmea_output.h"
#include "ui/practice/session.h"

namespace kanal16 {

/// Sends the DSC calls that reach the learner's radio to a chart plotter.
class PlotterLink : public QObject {
    Q_OBJECT

public:
    /// Empty switches it off. Throws InputError.
    void sendTo(const std::string& target);
    std::string target() const { return output_ ? output_->target().text() : ""; }
    void follow(const ui::Session& session);

signals:
    void failed(const QString& why);

private:
    std::unique_ptr<network::NmeaOutput> output_;
};

} // namespace kanal16
