#include "app/progress/home_store.h"

#include "app/files/write_error.h"
#include "app/settings/settings.h"
#include "app/storage/exam_file.h"

#include <QFileInfo>

namespace kanal16::progress {
namespace {

[[noreturn]] void failToChange(const ExamFile& exam) {
    throw study::StoreError(study::Trouble::ReadOnly, QFileInfo(exam.path()).path().toStdString());
}

void changeSettingsOf(const std::string& learner, const std::function<void(Settings&)>& change) {
    Settings settings = Settings::load();
    if (study::foldedName(settings.learner) != study::foldedName(learner))
        return;
    change(settings);
    try {
        settings.save();
    } catch (const WriteError&) {
        // No reason to refuse: the next start passes over a name that is gone.
        return;
    }
}

} // namespace

std::string HomeStore::storedName(const std::string& name) {
    const auto stored = learner(name);
    return stored ? stored->name : name;
}

void HomeStore::rename(const std::string& name, const std::string& newName) {
    const std::string oldName = storedName(name);
    SqliteStore::rename(oldName, newName);
    if (const ExamFile exam(oldName); !exam.passTo(newName)) {
        SqliteStore::rename(newName, oldName);
        failToChange(exam);
    }
    changeSettingsOf(oldName, [&](Settings& settings) { settings.learner = newName; });
}

void HomeStore::remove(const std::string& name) {
    const ExamFile exam(storedName(name));
    if (!exam.canBeErased())
        failToChange(exam);
    SqliteStore::remove(name);
    exam.erase();
    changeSettingsOf(name, [](Settings& settings) {
        settings.learner.clear();
        settings.ownShip.reset();
    });
}

} // namespace kanal16::progress
