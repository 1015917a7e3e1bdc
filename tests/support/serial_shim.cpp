// libserialport will not open a pseudo-terminal. These stand in for three C library functions, within the
// test program alone, so that it takes one for a serial port.

#include <dlfcn.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <cstdarg>
#include <string_view>

namespace {

bool isPseudoTerminalInSysfs(std::string_view path) {
  return path.starts_with("/sys/class/tty/pts/");
}

template <class Function>
Function* original(const char* name) {
  return reinterpret_cast<Function*>(dlsym(RTLD_NEXT, name));
}

}  // namespace

extern "C" {

int __lxstat(int /*version*/, const char* path, struct stat* status) {
  if (!isPseudoTerminalInSysfs(path)) return lstat(path, status);
  *status = {};
  status->st_mode = S_IFLNK;
  return 0;
}

ssize_t readlink(const char* path, char* buffer, size_t size) noexcept {
  if (!isPseudoTerminalInSysfs(path)) return original<decltype(readlink)>("readlink")(path, buffer, size);
  return static_cast<ssize_t>(std::string_view("virtual").copy(buffer, size));
}

int ioctl(int file, unsigned long request, ...) noexcept {
  va_list rest;
  va_start(rest, request);
  void* argument = va_arg(rest, void*);
  va_end(rest);
  const int result = original<decltype(ioctl)>("ioctl")(file, request, argument);
  const bool about_modem_lines = request == TIOCMGET || request == TIOCMBIS || request == TIOCMBIC;
  if (result >= 0 || !about_modem_lines || errno != ENOTTY) return result;
  if (request == TIOCMGET) *static_cast<int*>(argument) = 0;
  return 0;
}
}
