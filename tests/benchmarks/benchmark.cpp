#include "tests/benchmarks/benchmark.h"

#include <fcntl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <cstdio>

#include "tests/support/workspace.h"

namespace plumbline {

Cost costOf(std::vector<std::string> arguments) {
  arguments.insert(arguments.begin(), programFile());
  std::vector<char*> pointers(arguments.size() + 1);
  std::ranges::transform(arguments, pointers.begin(), [](std::string& argument) { return argument.data(); });
  const Stopwatch watch;
  const pid_t child = fork();
  if (child == 0) {
    dup2(open("/dev/null", O_WRONLY), STDERR_FILENO);
    execv(pointers[0], pointers.data());
    _exit(127);
  }
  int status = 0;
  rusage usage{};
  if (wait4(child, &status, 0, &usage) != child || status != 0)
    throw std::runtime_error("plumbline " + arguments[1] + " failed");
  return {watch.seconds(), static_cast<double>(usage.ru_maxrss) * 1024 / 1e6};
}

void printFigure(const std::string& name, double value, const std::string& unit, const std::string& target) {
  std::printf("%-58s %9.2f %-14s %s\n", name.c_str(), value, unit.c_str(), target.c_str());
  std::fflush(stdout);
}

}  // namespace plumbline
