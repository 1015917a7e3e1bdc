#pragma once

#include <memory>
#include <variant>

#include "core/survey/inspection/inspection.h"
#include "core/survey/inspection/mapped_room.h"

namespace plumbline {

/// What a session's result is of. Only jobs, storage and the top of the window and of the report hold one.
/// They choose, and all below them takes a shaft, a room, or just the part that it needs.
using Survey = std::variant<Inspection, MappedRoom>;

inline const CommonResult& resultOf(const Survey& survey) {
  return std::visit([](const auto& one) -> const CommonResult& { return one.result; }, survey);
}

inline const Cloud& cloudOf(const Survey& survey) {
  return std::visit([](const auto& one) -> const Cloud& { return one.cloud; }, survey);
}

inline const Notes& notesOf(const Survey& survey) {
  return std::visit([](const auto& one) -> const Notes& { return one.notes; }, survey);
}

inline Notes& notesOf(Survey& survey) {
  return std::visit([](auto& one) -> Notes& { return one.notes; }, survey);
}

/// The rig's path, in the shaft frame or the map frame.
inline const Trajectory& trajectoryOf(const Survey& survey) {
  const auto* room = std::get_if<MappedRoom>(&survey);
  return room != nullptr ? room->map_from_base : std::get<Inspection>(survey).shaft_from_base;
}

/// The survey as an Inspection or a MappedRoom. Null if it is the other, or null itself.
template <class Kind>
std::shared_ptr<const Kind> sharedAs(const std::shared_ptr<const Survey>& survey) {
  const Kind* one = std::get_if<Kind>(survey.get());
  return one == nullptr ? nullptr : std::shared_ptr<const Kind>(survey, one);
}

}  // namespace plumbline
