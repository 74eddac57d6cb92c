#pragma once

#include "core/speaking/phrasing.h"

#include <QDialog>

namespace kanal16 {

/// How stations sound. A change holds from the next transmission on.
class StationSoundDialog : public QDialog {
    Q_OBJECT

public:
    StationSoundDialog(int radioEffect, Pace pace, bool canSpeak, QWidget* parent = nullptr);

signals:
    void changed(int radioEffect, kanal16::Pace pace);
    void sampleRequested(const std::string& englishWords);
};

} // namespace kanal16
