#include "core/survey/findings/catalogue.h"

#include <algorithm>

namespace plumbline {

Catalogue builtinCatalogue() {
  return {
      {"corrosion", Text::tr("Corrosion"),
       Text::tr("Remove the rust, check the loss of section, and recoat.")},
      {"water", Text::tr("Water"), Text::tr("Find and stop the source of the water.")},
      {"crack", Text::tr("Crack"), Text::tr("Measure its width, and have a structural engineer assess it.")},
      {"spalling", Text::tr("Spalling"), Text::tr("Remove loose concrete and repair.")},
      {"mould", Text::tr("Mould"), Text::tr("Clean, and improve the ventilation.")},
      {"wear", Text::tr("Rope or rail wear"), Text::tr("Measure against the maker's limits.")},
      {"debris", Text::tr("Debris"), Text::tr("Remove it.")},
      {"bulge", Text::tr("Bulge"), Text::tr("Cut it back if it limits the clear box.")},
      {"other", Text::tr("Other"), {}}};
}

DefectKind kindIn(const Catalogue& catalogue, const std::string& id) {
  const auto kind = std::ranges::find(catalogue, id, &DefectKind::id);
  return kind == catalogue.end() ? DefectKind{id, Text::verbatim(id), {}} : *kind;
}

std::vector<Text> textsOf(const Catalogue& catalogue) {
  std::vector<Text> texts;
  for (const DefectKind& kind : catalogue)
    texts.insert(texts.end(), {Text::verbatim(kind.id), kind.name, kind.action});
  return texts;
}

Catalogue catalogueFrom(const std::vector<Text>& texts) {
  Catalogue catalogue;
  for (std::size_t i = 0; i + 2 < texts.size(); i += 3)
    catalogue.push_back({texts[i].source(), texts[i + 1], texts[i + 2]});
  return catalogue;
}

}  // namespace plumbline
