#pragma once

#include <cstdint>

// A function marked PLUMBLINE_VECTORISED is compiled twice, and the loader picks the AVX2 version where the
// processor has it. Neither fuses a multiply with an add, so both give the same bits.
// Clang builds for the sanitizers, which have not started when the loader chooses; it gets only the plain
// version.
#if defined(__x86_64__) && !defined(__clang__)
#define PLUMBLINE_VECTORISED __attribute__((target_clones("avx2", "default")))
#else
#define PLUMBLINE_VECTORISED
#endif

namespace plumbline {

// Plain x86-64 code aligns these to 16 bytes at most, so AVX2 code must assume no more.
using EightFloats = float __attribute__((vector_size(32), aligned(16)));
using EightInts = std::int32_t __attribute__((vector_size(32), aligned(16)));
using FourDoubles = double __attribute__((vector_size(32), aligned(16)));

}  // namespace plumbline
