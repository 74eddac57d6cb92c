#pragma once

#include "core/procedure/layout.h"
#include "core/procedure/model_answer.h"

#include <functional>

namespace kanal16 {

/// Collects the findings and marks of one transmission, and words them in the learner's language.
class Review {
public:
    Review(const Layout& layout, Language language);

    const Layout& layout;
    const Attempt& attempt;
    const ModelAnswer model;

    /// `sentence` names one in messages/findings.yaml. {said}, {due}, {what} and {why} are filled in.
    void add(Element element, Fault kind, Severity severity, Span span, std::string_view sentence,
             const std::string& due, Blanks blanks = {});
    void addMissing(Element element, Severity severity, std::size_t place, const std::string& due);
    /// With the severity and sentence that go with a wrong value in this slot.
    void addWrong(const Slot& slot, std::size_t item);
    void addOrder(Element element, Span span, std::optional<std::size_t> belongsAfter);
    void retract(Element element, Fault kind);
    void retract(const std::function<bool(const Finding&)>& test);
    void mark(Span span, Element element);

    bool has(Element element, Fault kind) const;
    bool hasCalledWrong(Span words) const;
    Span span(std::size_t item) const { return attempt.reading.span(attempt.items()[item]); }
    /// The empty span where a place's words belong.
    Span gapAt(std::size_t place) const;
    /// The learner's words, short enough to read.
    std::string quote(Span words) const;
    std::string say(std::string_view sentence, const Blanks& blanks = {}) const;

    /// One slip gives one finding, though the form may have asked for the value twice.
    std::vector<Finding> findings() const;
    std::vector<Mark> marks() const;

private:
    Language language_;
    std::vector<Finding> findings_;
    std::vector<Mark> marks_;
};

/// The places of the form: what is missing, wrong, miscounted or out of order.
void checkPlaces(Review& review);
/// What may stand anywhere in the message: its content, the trouble and the number of persons.
void checkMessage(Review& review);
/// What the message takes back without a "correction", and its language.
void checkCoherence(Review& review);
/// What the form has no place for.
void checkLeftOvers(Review& review);

Review reviewed(const Layout& layout, Language language);

} // namespace kanal16
