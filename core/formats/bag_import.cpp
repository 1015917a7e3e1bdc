#include "core/formats/bag_import.h"

#include <map>

#include "core/formats/ros1_messages.h"

namespace plumbline {
namespace {

struct Topic {
  std::optional<StreamId> stream;
  std::int64_t not_kept = 0;
};

std::optional<DecodedMessage> tryToDecode(const BagMessage& message) {
  try {
    return decodeRos1Message(message);
  } catch (const Error&) {
    return std::nullopt;
  }
}

}  // namespace

Warnings importBag(const Path& file, MeasurementSink& sink, const Progress& progress) {
  std::map<std::pair<std::string, std::string>, Topic> topics;
  const auto receive = [&](const BagMessage& message) {
    Topic& topic = topics[{message.topic, message.type}];
    const StreamKind kind = kindOfRosType(message.type);
    std::optional<DecodedMessage> decoded = kind == StreamKind::kOther ? std::nullopt : tryToDecode(message);
    if (!decoded) {
      ++topic.not_kept;
      return;
    }
    if (!topic.stream) topic.stream = sink.addStream({message.topic, kind, decoded->frame, message.type});
    sink.add(*topic.stream, std::move(decoded->measurement));
  };
  Warnings warnings = readRos1Bag(file, receive, progress);

  for (const auto& [key, topic] : topics) {
    const auto& [name, type] = key;
    if (!topic.stream) sink.addStream({name, StreamKind::kOther, "", type, topic.not_kept});
    if (kindOfRosType(type) != StreamKind::kOther && topic.not_kept > 0) {
      warnings.push_back(Text::tr("Messages on %1 that do not fit their type %2 were skipped: %3.")
                             .arg(name)
                             .arg(type)
                             .arg(topic.not_kept));
    }
  }
  return warnings;
}

}  // namespace plumbline
