#include "ui/reference/reference_page.h"

namespace kanal16::ui {

ReferencePage::ReferencePage(const RuleBooks&, Language, QWidget* parent) : QWidget(parent) {
}

void ReferencePage::showProcedure(const std::string&, const std::string&) {
}

void ReferencePage::setOwnShip(const Identity&) {
}

} // namespace kanal16::ui
