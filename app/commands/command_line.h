#pragma once

namespace plumbline {

/// Returns 0 when the job was done (whatever the verdict), 1 when it failed, and 2 for wrong usage.
int runCommandLine(int argc, char** argv);

}  // namespace plumbline
