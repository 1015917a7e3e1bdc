#pragma once

#include <functional>

namespace plumbline {

/// Runs `work` as on a machine with that many cores.
void onThreads(int count, const std::function<void()>& work);

}  // namespace plumbline
