#pragma once

#include <QTest>
#include <functional>
#include <map>
#include <memory>

#include "core/foundation/base/error.h"

namespace plumbline {

inline std::map<std::string, std::function<std::unique_ptr<QObject>()>>& registeredTests() {
  static std::map<std::string, std::function<std::unique_ptr<QObject>()>> tests;
  return tests;
}

template <class Test>
bool registerTest(const char* file) {
  return registeredTests().emplace(file, [] { return std::make_unique<Test>(); }).second;
}

/// The message of the Error that `work` throws.
inline std::string errorOf(const std::function<void()>& work) {
  try {
    work();
  } catch (const Error& error) {
    return error.what();
  }
  return "(no error)";
}

inline QString textOf(const QString& text) {
  return text;
}

inline QString textOf(const std::string& text) {
  return QString::fromStdString(text);
}

inline QString textOf(const Text& text) {
  return textOf(text.english());
}

inline QString textOf(const Warnings& warnings) {
  return textOf(listOf(warnings));
}

inline bool checkBetween(double value, double low, double high, const char* what, const char* file,
                         int line) {
  const QString detail = QString("%1 is not within [%2, %3]").arg(value, 0, 'g', 10).arg(low).arg(high);
  return QTest::qVerify(value >= low && value <= high, what, qPrintable(detail), file, line);
}

inline bool checkNear(double value, double expected, double limit, const char* what, const char* file,
                      int line) {
  return checkBetween(value, expected - limit, expected + limit, what, file, line);
}

inline bool checkMention(const QString& text, const QString& part, const char* file, int line) {
  return QTest::qVerify(text.contains(part), qPrintable("mentions " + part), qPrintable(text), file, line);
}

}  // namespace plumbline

#define PLUMBLINE_TEST(Class) \
  [[maybe_unused]] static const bool kRegistered##Class = registerTest<Class>(__FILE__);

#define RETURN_UNLESS(passed) \
  do {                        \
    if (!(passed)) return;    \
  } while (false)

#define VERIFY_NEAR(value, expected, limit) \
  RETURN_UNLESS(checkNear(value, expected, limit, #value, __FILE__, __LINE__))
#define VERIFY_BETWEEN(value, low, high) \
  RETURN_UNLESS(checkBetween(static_cast<double>(value), low, high, #value, __FILE__, __LINE__))
#define VERIFY_AT_MOST(value, limit) VERIFY_BETWEEN(value, -HUGE_VAL, limit)
#define VERIFY_AT_LEAST(value, limit) VERIFY_BETWEEN(value, limit, HUGE_VAL)
#define VERIFY_MENTIONS(text, part) RETURN_UNLESS(checkMention(textOf(text), part, __FILE__, __LINE__))
#define VERIFY_REFUSES(statement, part) VERIFY_MENTIONS(errorOf([&] { (void)(statement); }), part)
