#pragma once

#include <vector>

namespace plumbline {

/// At most `most`, spread over the list.
template <class T>
std::vector<T> evenChoice(std::vector<T> all, std::size_t most) {
  if (all.size() <= most) return all;
  std::vector<T> chosen;
  for (std::size_t i = 0; i < most; ++i) chosen.push_back(std::move(all[i * all.size() / most]));
  return chosen;
}

}  // namespace plumbline
