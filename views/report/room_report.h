#pragma once

#include "core/survey/inspection/mapped_room.h"
#include "views/report/report_parts.h"

namespace plumbline {

struct RoomReport : Report {
  const MappedRoom& room;
  const RoomResult& result = room.result;

  static Text title() { return Text::tr("Mapping report"); }
};

void addSummary(const RoomReport& report);
void addFloorPlan(const RoomReport& report);
void addMapChecks(const RoomReport& report);
void addRoomFindings(const RoomReport& report);
void addMapMethod(const RoomReport& report);

}  // namespace plumbline
