// TSan cannot follow the clone() by which QProcess starts a program. Its build links this instead.

#include <sys/syscall.h>
#include <unistd.h>

#include <cstdarg>

extern "C" int cloneByFork(int (*start)(void*), void* /*stack*/, int /*flags*/, void* argument,
                           ...) noexcept {
  const pid_t child = fork();
  if (child == 0) _exit(start(argument));
  if (child < 0) return -1;
  // QProcess always asks for CLONE_PIDFD, and waits on that descriptor.
  std::va_list rest;
  va_start(rest, argument);
  *va_arg(rest, int*) = static_cast<int>(syscall(SYS_pidfd_open, child, 0));
  va_end(rest);
  return child;
}
