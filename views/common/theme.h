#pragma once

#include <QIcon>

namespace plumbline {

enum class Theme : std::uint8_t { kLight, kDark };

void applyTheme(Theme theme);

/// From resources/icons. It takes the colour of the text around it.
QIcon iconNamed(const QString& name);

}  // namespace plumbline
