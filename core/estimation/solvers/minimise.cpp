#include "core/estimation/solvers/minimise.h"

#include <nlopt.h>

#include <algorithm>
#include <exception>
#include <memory>

namespace plumbline {
namespace {

struct Search {
  const std::function<double(std::span<const double>)>& cost;
  nlopt_opt optimiser;
  std::exception_ptr failure;
};

double evaluate(unsigned count, const double* point, double* /*gradient*/, void* data) {
  auto& search = *static_cast<Search*>(data);
  try {
    return search.cost({point, count});
  } catch (...) {  // must not cross the C library
    search.failure = std::current_exception();
    nlopt_force_stop(search.optimiser);
    return 0;
  }
}

}  // namespace

std::vector<double> minimise(const std::vector<SearchRange>& ranges, int most_evaluations,
                             const std::function<double(std::span<const double>)>& cost) {
  const std::unique_ptr<nlopt_opt_s, decltype(&nlopt_destroy)> optimiser(
      nlopt_create(NLOPT_LN_BOBYQA, static_cast<unsigned>(ranges.size())), nlopt_destroy);
  if (!optimiser) throw std::bad_alloc();
  std::vector<double> point;
  std::vector<double> steps;
  for (int i = 0; const SearchRange& range : ranges) {
    point.push_back(std::clamp(range.start, range.lowest, range.highest));
    steps.push_back(range.first_step);
    nlopt_set_lower_bound(optimiser.get(), i, range.lowest);
    nlopt_set_upper_bound(optimiser.get(), i++, range.highest);
  }
  Search search{cost, optimiser.get(), nullptr};
  nlopt_set_min_objective(optimiser.get(), evaluate, &search);
  nlopt_set_initial_step(optimiser.get(), steps.data());
  nlopt_set_maxeval(optimiser.get(), most_evaluations);
  constexpr double kFirstStepPerLast = 50;
  for (double& step : steps) step /= kFirstStepPerLast;
  nlopt_set_xtol_abs(optimiser.get(), steps.data());
  double least = 0;
  nlopt_optimize(optimiser.get(), point.data(), &least);
  if (search.failure) std::rethrow_exception(search.failure);
  return point;
}

}  // namespace plumbline
