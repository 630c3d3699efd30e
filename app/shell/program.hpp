#pragma once

namespace extremum {

/// Opens the window or runs a subcommand. Returns 0 if it ran, 2 on bad input, 1 on any other failure.
int runProgram(int& argc, char** argv);

} // namespace extremum
