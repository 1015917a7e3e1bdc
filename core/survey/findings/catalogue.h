#pragma once

#include "core/foundation/base/text.h"

namespace plumbline {

struct DefectKind {
  std::string id;  ///< as it appears in data files
  Text name;
  Text action;  ///< proposed for a new finding
};

using Catalogue = std::vector<DefectKind>;

Catalogue builtinCatalogue();
/// An id that the catalogue lacks stands for itself.
DefectKind kindIn(const Catalogue& catalogue, const std::string& id);

/// Three texts to a kind, as a session stores them.
std::vector<Text> textsOf(const Catalogue& catalogue);
Catalogue catalogueFrom(const std::vector<Text>& texts);

}  // namespace plumbline
