#pragma once

#include "core/study/store.h"
#include "core/study/tutor.h"

#include <functional>

namespace kanal16::study {

/// The progress of whoever is practising. While the store is in trouble, attempts are kept in memory, count
/// as usual, and are saved at the next chance. Nothing here throws unless it says so.
class Notebook {
public:
    using Clock = std::function<When()>;

    /// The store, the library and the exams must outlive it.
    Notebook(Store& store, const Library& library, const std::vector<exam::Exam>& exams, Clock clock);

    /// Turns to this learner, who is added or updated. Throws InputError for a name with a fault.
    void open(const Learner& learner);
    /// Turns to the learner of this name, if there is one.
    bool choose(const std::string& name);
    const std::optional<Learner>& learner() const { return learner_; }
    const std::vector<Learner>& learners() const { return learners_; }

    /// Gives the attempt its time, and returns whether it is on the disk. Without a learner it is dropped.
    bool record(Attempt attempt);
    /// Saves what is waiting, and takes in what another copy of the program has done.
    void refresh();

    const Summary& summary() const { return summary_; }
    /// Valid until the notebook next changes.
    Tutor tutor(Language language) const { return {syllabus_, summary_, today(), language}; }
    const Library& library() const { return library_; }
    const Syllabus& syllabus() const { return syllabus_; }
    Day today() const { return clock_().day(); }
    /// Attempts that are not saved come first, with ids below 0.
    std::vector<Attempt> history(const HistoryQuery& query);
    std::optional<Attempt> attempt(AttemptId id);

    const std::optional<StoreError>& trouble() const { return trouble_; }
    std::size_t unsaved() const { return waiting_.size(); }
    std::string explain(const StoreError& error, Language language) const;

    // These throw StoreError. The first three need a learner.
    /// Also throws InputError.
    void rename(const std::string& newName);
    /// Turns to another learner, if one is left.
    void removeLearner();
    void exportCsv(const std::string& file, Language language);
    void backUp(const std::string& file);
    /// Both return the file in which the former database is kept.
    std::optional<std::string> restore(const std::string& file);
    std::optional<std::string> startAfresh();

private:
    struct Waiting {
        Learner learner;
        Attempt attempt;
    };

    /// Notes the trouble, if there is any.
    bool tryTo(const std::function<void()>& work);
    bool isCurrent(const Learner& learner) const;
    void list(const Learner& learner);
    void turnTo(std::optional<Learner> learner);
    void turnToAnyone();

    Store& store_;
    const Library& library_;
    const std::vector<exam::Exam>& exams_;
    Clock clock_;
    std::optional<Learner> learner_;
    bool learnerWaiting_ = false;
    std::vector<Learner> learners_;
    Syllabus syllabus_;
    Summary stored_; ///< as last read
    Summary summary_;
    std::vector<Waiting> waiting_;
    AttemptId lastWaitingId_ = 0;
    std::optional<StoreError> trouble_;
};

} // namespace kanal16::study
