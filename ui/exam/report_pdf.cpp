#include "ui/exam/report_pdf.h"

#include "ui/exam/paged_pdf.h"
#include "ui/exam/record_sheet.h"

namespace kanal16::ui {

QByteArray reportAsPdf(const exam::Report& report) {
    const RecordSheet sheet(report);
    return pagedPdf({sheet.title(), sheet.html(), RecordSheet::foot(),
                     [&](int page, int pages) { return sheet.pageNumber(page, pages); }});
}

} // namespace kanal16::ui
