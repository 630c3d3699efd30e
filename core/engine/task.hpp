#pragma once

#include "core/engine/search.hpp"

#include <coroutine>
#include <exception>
#include <utility>

namespace extremum {

/// A method, or a part of one, as a coroutine. Its body may
///   co_await search.trial(x)   make a trial (and never come back if the budget is spent),
///   co_yield record            record a step and pause,
///   co_await otherTask(...)    run a nested task, whose steps pause the whole run too.
template <class Result>
class [[nodiscard]] Task {
public:
    struct promise_type;
    using Handle = std::coroutine_handle<promise_type>;

    struct promise_type {
        Search* search = nullptr;
        std::optional<Result> result;
        std::exception_ptr failure;

        Task get_return_object() { return Task(Handle::from_promise(*this)); }
        std::suspend_always initial_suspend() noexcept { return {}; }
        std::suspend_always final_suspend() noexcept {
            search->resumable_.pop_back();
            return {};
        }
        void return_value(Result value) { result = std::move(value); }
        void unhandled_exception() { failure = std::current_exception(); }

        template <class Record>
            requires std::derived_from<std::remove_cvref_t<Record>, StepRecord>
        std::suspend_always yield_value(Record&& record) {
            search->record(std::forward<Record>(record));
            return {};
        }
        /// For a shared record, which must live as long as the trace.
        std::suspend_always yield_value(const StepRecord* record) {
            search->recordShared(record);
            return {};
        }
    };

    Task(Task&& other) noexcept : handle_(std::exchange(other.handle_, {})) {}
    Task& operator=(Task&&) = delete;
    ~Task() {
        if (handle_) {
            handle_.destroy();
        }
    }

    /// Puts the task on top of the search's stack. The run always resumes the top one, so nesting
    /// costs no machine stack, however many nested calls follow one another.
    void enter(Search& search) {
        handle_.promise().search = &search;
        search.resumable_.push_back(handle_);
    }

    [[nodiscard]] bool await_ready() const noexcept { return false; }

    template <class Promise>
    void await_suspend(std::coroutine_handle<Promise> caller) {
        enter(*caller.promise().search);
    }

    Result await_resume() {
        if (handle_.promise().failure) {
            std::rethrow_exception(handle_.promise().failure);
        }
        return std::move(*handle_.promise().result);
    }

private:
    explicit Task(Handle handle) : handle_(handle) {}

    Handle handle_;
};

} // namespace extremum
