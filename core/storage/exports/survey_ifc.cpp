#include "core/storage/exports/step_file.h"
#include "core/storage/exports/storeys.h"
#include "core/storage/exports/survey_exports.h"
#include "core/survey/inspection/inspection.h"

namespace plumbline {
namespace {

/// Only a wall's inner face is measured, but a model needs solids.
constexpr double kNominalThickness = 0.15;
constexpr double kNominalBeamHeight = 0.2;

using Box = Eigen::AlignedBox3d;

class IfcModel {
 public:
  IfcModel(const Inspection& inspection, const JobDetails& job)
      : inspection_(inspection), result_(inspection.result), file_(result_.quality.raw_data_sha256) {
    origin_ = axesAt(Vector3::Zero());
    up_ = file_.add("IFCDIRECTION", {"(0.,0.,1.)"});
    plan_origin_ = file_.add("IFCAXIS2PLACEMENT2D", {file_.add("IFCCARTESIANPOINT", {"(0.,0.)"}), "$"});
    const std::string model =
        file_.add("IFCGEOMETRICREPRESENTATIONCONTEXT", {"$", "'Model'", "3", "1.E-05", origin_, "$"});
    body_ = file_.add("IFCGEOMETRICREPRESENTATIONSUBCONTEXT",
                      {"'Body'", "'Model'", "*", "*", "*", "*", model, "$", ".MODEL_VIEW.", "$"});
    const std::string units =
        file_.add("IFCUNITASSIGNMENT",
                  {StepFile::list({file_.add("IFCSIUNIT", {"*", ".LENGTHUNIT.", "$", ".METRE."}),
                                   file_.add("IFCSIUNIT", {"*", ".PLANEANGLEUNIT.", "$", ".RADIAN."})})});
    const std::string project = file_.addRooted("IFCPROJECT", job.lift.empty() ? "Lift shaft" : job.lift,
                                                {StepFile::text("As built. Datum: " + nameOf(result_.datum)),
                                                 "$", "$", "$", StepFile::list({model}), units});
    const std::string site =
        file_.addRooted("IFCSITE", job.site.empty() ? "Site" : job.site,
                        {"$", "$", placement(origin_), "$", "$", ".ELEMENT.", "$", "$", "$", "$", "$"});
    const std::string building = file_.addRooted(
        "IFCBUILDING", "Building", {"$", "$", placement(origin_), "$", "$", ".ELEMENT.", "$", "$", "$"});
    aggregate(project, {site});
    aggregate(site, {building});
    std::vector<std::string> storeys;
    const std::vector<Storey> all = storeysOf(result_, job);
    for (const Storey& storey : all) {
      storeys.push_back(addStorey(storey, {&storey == &all.front() ? -HUGE_VAL : storey.bottom,
                                           &storey == &all.back() ? HUGE_VAL : storey.top}));
    }
    aggregate(building, storeys);
    if (!result_.clear_width || !result_.clear_depth) return;
    const Outline box = result_.clearOutline();
    aggregate(storeys.front(),
              {addSolid("IFCSPACE", "Clear box",
                        result_.counts_obstructions
                            ? "The largest upright box inside the walls and all structure"
                            : "The largest upright box inside the walls. Obstructions were left out",
                        {Vector3(box[Wall::kLeft], box[Wall::kFront], result_.lowest_height),
                         Vector3(box[Wall::kRight], box[Wall::kBack], result_.highest_height)},
                        {"$", ".ELEMENT.", ".INTERNAL.", "$"})});
  }

  [[nodiscard]] std::string content() const { return file_.content(); }

 private:
  std::string axesAt(const Vector3& place) {
    return file_.add("IFCAXIS2PLACEMENT3D",
                     {file_.add("IFCCARTESIANPOINT",
                                {StepFile::list({StepFile::number(place.x()), StepFile::number(place.y()),
                                                 StepFile::number(place.z())})}),
                      "$", "$"});
  }

  std::string placement(const std::string& axes) { return file_.add("IFCLOCALPLACEMENT", {"$", axes}); }

  void aggregate(const std::string& whole, const std::vector<std::string>& parts) {
    file_.addRooted("IFCRELAGGREGATES", "", {"$", whole, StepFile::list(parts)});
  }

  std::string addSolid(const std::string& entity, const std::string& name, const std::string& description,
                       const Box& box, std::vector<std::string> rest) {
    const std::string profile = file_.add(
        "IFCRECTANGLEPROFILEDEF",
        {".AREA.", "$", plan_origin_, StepFile::number(box.sizes().x()), StepFile::number(box.sizes().y())});
    const std::string solid = file_.add(
        "IFCEXTRUDEDAREASOLID", {profile, origin_, up_, StepFile::number(std::max(0.01, box.sizes().z()))});
    const std::string shape =
        file_.add("IFCSHAPEREPRESENTATION", {body_, "'Body'", "'SweptSolid'", StepFile::list({solid})});
    rest.insert(rest.begin(), {StepFile::text(description), "$",
                               placement(axesAt(lifted(box.center().head<2>(), box.min().z()))),
                               file_.add("IFCPRODUCTDEFINITIONSHAPE", {"$", "$", StepFile::list({shape})})});
    return file_.addRooted(entity, name, rest);
  }

  /// From `outline`'s face of the wall outwards, and `margin` more on both sides.
  static Box slabOf(Wall wall, const Outline& outline, double margin, const Vector2& along,
                    const Vector2& heights) {
    Box box;
    for (const int end : {0, 1}) {
      Vector3 corner(along[end], along[end], heights[end]);
      corner[normalAxis(wall)] =
          outline[wall] + inwardSign(wall) * (end == 0 ? margin : -kNominalThickness - margin);
      box.extend(corner);
    }
    return box;
  }

  [[nodiscard]] Outline meanOutlineOf(const Storey& storey) const {
    Outline mean;
    const int count = std::max(1, levelOf(storey.top - storey.bottom));
    for (int i = 0; i < count; ++i) {
      for (const Wall wall : kWalls)
        mean[wall] += inspection_.shape.at(storey.bottom + heightOf(i))[wall] / count;
    }
    return mean;
  }

  void addSide(const WallResult& side, const Storey& storey, const Outline& outline,
               std::vector<std::string>& elements) {
    const Wall wall = side.wall;
    const double overlap = normalAxis(wall) == 1 ? kNominalThickness : 0;
    const Vector2 along(outline[lowWall(alongAxis(wall))] - overlap,
                        outline[highWall(alongAxis(wall))] + overlap);
    if (side.open_side) {
      for (double last = -1; const ProfileRow& row : side.profile) {
        if (row.height - std::exchange(last, row.height) < 0.5 || row.height < storey.bottom ||
            row.height >= storey.top)
          continue;
        const double bottom = row.height - kLevelSpacing / 2;
        elements.push_back(addSolid(
            "IFCBEAM", "Divider beam", "Only its face towards the shaft is measured",
            slabOf(wall, inspection_.shape.at(row.height), 0, along, {bottom, bottom + kNominalBeamHeight}),
            {"$", ".BEAM."}));
      }
      return;
    }
    elements.push_back(
        addSolid("IFCWALL", nameOf(wall) + " wall",
                 "The inner face is at its mean over the storey. The thickness is not measured",
                 slabOf(wall, outline, 0, along, {storey.bottom, storey.top}), {"$", ".SOLIDWALL."}));
    for (const Landing& door : storey.doors) {
      if (door.wall != wall) continue;
      const double sill = door.sill_height.value;
      const Box box =
          slabOf(wall, outline, 0.05,
                 Vector2(-0.5, 0.5) * door.opening_width.value + Vector2::Constant(door.opening_offset),
                 {sill, door.opening_height ? sill + door.opening_height->value : storey.top});
      file_.addRooted("IFCRELVOIDSELEMENT", "",
                      {"$", elements.back(),
                       addSolid("IFCOPENINGELEMENT", "Landing opening", "", box, {"$", ".OPENING."})});
    }
  }

  /// It holds the obstructions that begin between the heights `held`.
  std::string addStorey(const Storey& storey, const Vector2& held) {
    std::string entity = file_.addRooted("IFCBUILDINGSTOREY", storey.name,
                                         {"$", "$", placement(axesAt({0, 0, storey.bottom})), "$", "$",
                                          ".ELEMENT.", StepFile::number(storey.bottom)});
    const Outline outline = meanOutlineOf(storey);
    std::vector<std::string> elements;
    for (const WallResult& side : result_.walls) addSide(side, storey, outline, elements);
    for (const CornerColumn& column : result_.columns) {
      const Vector3 corner(outline[column.side], outline[column.end], storey.bottom);
      elements.push_back(addSolid("IFCCOLUMN", "Corner column", "",
                                  Box(corner).extend(corner + Vector3(inwardSign(column.side) * column.width,
                                                                      inwardSign(column.end) * column.depth,
                                                                      storey.top - storey.bottom)),
                                  {"$", ".COLUMN."}));
    }
    for (const Obstruction& one : result_.obstructions) {
      if (one.kind == ObstructionKind::kColumn || one.box.min().z() < held[0] || one.box.min().z() >= held[1])
        continue;
      const Box solid = Box(one.box).extend(one.box.min() + Vector3::Constant(0.002));
      elements.push_back(addSolid(
          "IFCBUILDINGELEMENTPROXY", "Obstruction " + std::to_string(one.id),
          "Kind: " + nameOf(one.kind) + ". Role: " + nameOf(one.role) + ". A box around what was seen of it",
          solid, {"$", ".NOTDEFINED."}));
    }
    file_.addRooted("IFCRELCONTAINEDINSPATIALSTRUCTURE", "", {"$", StepFile::list(elements), entity});
    return entity;
  }

  const Inspection& inspection_;
  const ShaftResult& result_;
  StepFile file_;
  std::string origin_;
  std::string plan_origin_;
  std::string up_;
  std::string body_;
};

}  // namespace

std::string surveyIfc(const Inspection& inspection, const JobDetails& job) {
  return IfcModel(inspection, job).content();
}

}  // namespace plumbline
