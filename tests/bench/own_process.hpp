#pragma once

#include <sys/wait.h>
#include <unistd.h>

#include <array>

namespace extremum::bench {

/// What `work` returns in a child process, or the type's default if that fails or takes over a minute. A run
/// then inherits neither the peak of memory nor the scattered free memory of the run before.
template <class Work>
auto inOwnProcess(Work work) {
    using Result = decltype(work());
    Result result;
    std::array<int, 2> ends{};
    if (pipe(ends.data()) != 0) {
        return result;
    }
    if (fork() == 0) {
        alarm(60);
        result = work();
        _exit(write(ends[1], &result, sizeof result) < 0 ? 1 : 0);
    }
    close(ends[1]);
    const bool finished = read(ends[0], &result, sizeof result) == sizeof result;
    close(ends[0]);
    wait(nullptr);
    return finished ? result : Result();
}

} // namespace extremum::bench
