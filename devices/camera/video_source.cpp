#include "devices/camera/video_source.h"

#include <dlfcn.h>

#include "core/foundation/base/error.h"
#include "core/foundation/base/files.h"

namespace plumbline {

std::unique_ptr<VideoSource> makeVideoSource() {
  std::error_code ignored;
  const Path prefix = std::filesystem::read_symlink("/proc/self/exe", ignored).parent_path().parent_path();
  const Path file = Path("/") / prefix / "lib/plumbline/plumbline_video.so";
  void* module = dlopen(file.c_str(), RTLD_LAZY);
  void* factory = module == nullptr ? nullptr : dlsym(module, "plumblineNewVideoSource");
  if (factory == nullptr)
    throw Error(Text::tr("Plumbline's camera module cannot be loaded (%1). Install Plumbline again.")
                    .arg(std::string(dlerror())));
  return std::unique_ptr<VideoSource>(reinterpret_cast<VideoSource* (*)()>(factory)());
}

}  // namespace plumbline
