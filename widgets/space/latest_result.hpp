#pragma once

#include "widgets/background_job.hpp"

#include <QElapsedTimer>

#include <optional>

namespace extremum {

/// A picture that is computed in the background from a key, while the last one stands in. Keys may
/// change at every frame: a young job is then left to finish, so that something always arrives.
template <class Key, class Value>
class LatestResult {
public:
    using Work = std::function<std::shared_ptr<const Value>(const Progress&)>;

    /// `arrived` should repaint, and so ask again.
    explicit LatestResult(std::function<void()> arrived) : arrived_(std::move(arrived)) {}

    /// The value for `key`, or an earlier one, or null. `makeWork` is called only if there is work to do.
    template <class MakeWork>
    const std::shared_ptr<const Value>& get(const Key& key, bool mayWait, MakeWork makeWork) {
        constexpr qint64 young = 150;
        if (mayWait ? key == asked_ || (job_.busy() && age_.elapsed() < young)
                    : key == asked_ && !job_.busy()) {
            return value_;
        }
        asked_ = key;
        if (!mayWait) {
            job_.abandon();
            value_ = makeWork()(Progress());
            return value_;
        }
        age_.start();
        job_.start(Work(makeWork()), [this](std::shared_ptr<const Value> value) {
            value_ = std::move(value);
            arrived_();
        });
        return value_;
    }

    /// For when the old value would mislead.
    void forget() {
        job_.abandon();
        asked_.reset();
        value_.reset();
    }

    [[nodiscard]] const std::shared_ptr<const Value>& value() const { return value_; }
    [[nodiscard]] bool busy() const { return job_.busy(); }

private:
    std::function<void()> arrived_;
    std::optional<Key> asked_;
    std::shared_ptr<const Value> value_;
    QElapsedTimer age_;
    BackgroundJob job_;
};

} // namespace extremum
