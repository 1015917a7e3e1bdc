#include "core/shaft/path/pendulum_search.h"
#include "tests/support/check.h"

namespace plumbline {
namespace {

/// A bob is lowered through a shaft that leans along x. Its swing is integrated here, in small steps.
struct Descent {
  static constexpr double kPulley = 25;
  static constexpr double kLean = 1.5e-3;

  Descent(std::uint64_t seed, double draught) {
    constexpr double kStep = 0.001;
    const PendulumParameters air;
    const double memory = std::exp(-kStep / air.gust_seconds);
    Random random(seed);
    Vector2 place(0.03, 0);
    Vector2 velocity(0, 0.03);
    Vector2 gust = Vector2::Zero();
    for (int step = 0; step <= 80'000; ++step) {
      const double seconds = step * kStep;
      const double z = 22 - 0.25 * seconds;
      gust =
          memory * gust + draught * std::sqrt(1 - square(memory)) * Vector2{random.normal(), random.normal()};
      velocity += kStep * (gust - kGravity / (kPulley - z) * place - air.damping * velocity);
      place += kStep * velocity;
      if (step % 100 != 0) continue;
      const Vector2 offset =
          place - Vector2(kLean * z, 0) + Vector2{random.normal(5e-4), random.normal(5e-4)};
      fixes.push_back({fixes.size(), seconds, z, 0, offset, Vector2::Constant(5e-4), {2, 2}});
      places.push_back(place);
      height.add(seconds, z);
    }
  }

  /// It neither turns nor rocks.
  [[nodiscard]] InertialTrack track() const {
    std::vector<OnlineState> states(fixes.size());
    for (std::size_t i = 0; i < fixes.size(); ++i) states[i].time = Time(fromSeconds(fixes[i].seconds));
    return {states, {}};
  }

  std::vector<WallFix> fixes;
  std::vector<Vector2> places;
  Series height;
};

}  // namespace

class PendulumModelTest : public QObject {
  Q_OBJECT
 private Q_SLOTS:
  void itSeparatesTheSwingFromTheLeanAndFindsThePulley() {
    const Descent descent(1, 3e-4);
    PendulumModel model(descent.fixes, descent.track(), descent.height);
    const PendulumParameters parameters = estimateParameters(model, {});
    VERIFY_NEAR(model.top() + parameters.pulley_clearance, Descent::kPulley, 0.1);
    VERIFY_NEAR(model.lean(0, 2, 22).value, Descent::kLean, 1e-4);
    VERIFY_NEAR(model.lean(1, 2, 22).value, 0, 1e-4);
    for (std::size_t i = 0; i < descent.fixes.size(); i += 50)
      VERIFY_AT_MOST((model.lidarAt(descent.fixes[i].seconds) - descent.places[i]).norm(), 0.003);
  }

  void aWrongCableLengthIsFarLessLikely() {
    const Descent descent(2, 3e-4);
    PendulumModel model(descent.fixes, descent.track(), descent.height);
    const auto deviance = [&](double error) {
      return model.solve({.pulley_clearance = Descent::kPulley + error - model.top(), .draught = 5e-4});
    };
    VERIFY_AT_LEAST(std::min(deviance(-0.5), deviance(0.5)) - deviance(0), 25);
  }

  void theStatedSigmaOfTheLeanMatchesItsErrors() {
    constexpr double kDraught = 2e-3;
    std::vector<double> errors;
    for (int seed = 1; seed <= 25; ++seed) {
      const Descent descent(seed, kDraught);
      PendulumModel model(descent.fixes, descent.track(), descent.height);
      model.solve(
          {.pulley_clearance = Descent::kPulley - model.top(), .draught = kDraught, .roughness = 4e-4});
      for (const int axis : {0, 1}) {
        const Measured lean = model.lean(axis, 2, 22);
        errors.push_back((lean.value - (axis == 0 ? Descent::kLean : 0)) / lean.sigma);
      }
    }
    VERIFY_BETWEEN(rootMeanSquare(errors), 0.6, 1.3);
  }
};

PLUMBLINE_TEST(PendulumModelTest)

}  // namespace plumbline

#include "pendulum_model_test.moc"
