#include "app/support_log.h"

#include <fcntl.h>
#include <sys/file.h>
#include <unistd.h>

#include <QDateTime>
#include <QDir>
#include <QLocale>
#include <QSysInfo>
#include <algorithm>
#include <thread>

#include "core/foundation/base/builtin.h"
#include "views/common/shown.h"

namespace plumbline {
namespace {

constexpr std::uintmax_t kLargestLog = 1U << 20U;
constexpr std::size_t kLongestLine = 4000;
constexpr int kOlderLogs = 3;

Path logOfAge(int age) {
  return age == 0 ? logFile() : Path(logFile().string() + "." + std::to_string(age));
}

void rotateIfFull() {
  std::error_code missing;
  if (file_size(logFile(), missing) < kLargestLog || missing) return;
  for (int age = kOlderLogs; age > 0; --age) rename(logOfAge(age - 1), logOfAge(age), missing);
}

}  // namespace

Path logFile() {
  const Path state = pathOf(qEnvironmentVariable("XDG_STATE_HOME"));
  return (state.is_absolute() ? state : pathOf(QDir::homePath()) / ".local/state") /
         "plumbline/plumbline.log";
}

void logLine(const std::string& line) {
  std::string plain = line.substr(0, kLongestLine);
  std::ranges::replace_if(plain, [](unsigned char letter) { return letter < ' '; }, ' ');
  std::error_code ignored;
  create_directories(logFile().parent_path(), ignored);
  // The folder's lock keeps two writers from rotating at once.
  const int folder = open(logFile().parent_path().c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC);
  if (folder < 0) return;
  if (flock(folder, LOCK_EX | LOCK_NB) == 0) rotateIfFull();
  std::ofstream(logFile(), std::ios::app)
      << QDateTime::currentDateTimeUtc().toString(Qt::ISODateWithMs).toStdString() + " [" +
             std::to_string(getpid()) + "] " + plain + '\n';
  close(folder);
}

void writeSupportFile(const Path& file) {
  writeWholeFile(file, [](std::ostream& out) {
    out << "Plumbline " << programVersion() << "\nSystem: " << QSysInfo::prettyProductName().toStdString()
        << ", Linux " << QSysInfo::kernelVersion().toStdString() << ", "
        << QSysInfo::currentCpuArchitecture().toStdString() << ", " << std::thread::hardware_concurrency()
        << " cores\nQt: " << qVersion() << "\nLocale: " << QLocale::system().name().toStdString() << "\n\n";
    for (int age = kOlderLogs; age >= 0; --age) {
      std::ifstream log(logOfAge(age));
      for (std::string line; std::getline(log, line);) out << line << '\n';
    }
  });
}

}  // namespace plumbline
