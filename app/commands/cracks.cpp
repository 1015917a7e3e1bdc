#include "core/survey/detection/cracks.h"

#include <QString>
#include <iostream>

#include "app/commands/command.h"
#include "app/commands/terminal.h"
#include "core/formats/picture_codec.h"

namespace plumbline {
namespace {

std::vector<Crack> cracksInFile(const Path& file) {
  std::ifstream stream = openForReading(file);
  const Image image = jpegImage({}, {std::istreambuf_iterator<char>(stream), {}});
  return findCracks(namingFile(file, [&] { return decodePicture(image); }));
}

void listCracks(const Path& input) {
  std::vector<Path> files;
  if (std::error_code ignored; is_directory(input, ignored)) {
    for (const auto& entry : std::filesystem::directory_iterator(input)) {
      const QString ending = QString::fromStdString(entry.path().extension()).toLower();
      if (ending == ".jpg" || ending == ".jpeg" || ending == ".png") files.push_back(entry);
    }
    if (files.empty()) throw Error(input, Text::tr("this folder holds no JPEG or PNG files"));
    std::ranges::sort(files);
  } else {
    files = {input};
  }
  for (const Path& file : files) std::cout << cracksInFile(file).size() << '\t' << file.string() << '\n';
}

}  // namespace

Command cracksCommand() {
  const auto input = std::make_shared<Path>();
  return {"cracks",
          Text::tr("Count the suggested cracks in loose photographs"),
          {textArgument("input", "PATH", Text::tr("A JPEG or PNG file, or a folder of them"), *input, true)},
          [input] { listCracks(*input); }};
}

}  // namespace plumbline
