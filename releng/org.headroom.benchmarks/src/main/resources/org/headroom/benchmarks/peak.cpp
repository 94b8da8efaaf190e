// Prints the double-precision multiply-adds per second of one core, with every operand in a register.
#include <chrono>
#include <cstdio>

#if defined(__AVX512F__)
constexpr int LANES = 8;
#elif defined(__AVX__)
constexpr int LANES = 4;
#else
constexpr int LANES = 2;
#endif
typedef double Vector __attribute__((vector_size(8 * LANES)));

// Enough independent sums to hide the latency of one, and few enough for the registers.
constexpr int SUMS = 12;
constexpr long ROUNDS = 50000000;
volatile double factor = 0.999, term = 0.001, sink;

int main() {
  double best = 0;
  for (int attempt = 0; attempt < 5; attempt++) {
    const Vector a = Vector{} + factor, b = Vector{} + term;
    Vector sums[SUMS];
    for (int s = 0; s < SUMS; s++) sums[s] = Vector{} + factor * s;
    const auto start = std::chrono::steady_clock::now();
    for (long round = 0; round < ROUNDS; round++) {
#pragma GCC unroll 12
      for (int s = 0; s < SUMS; s++) sums[s] = sums[s] * a + b;
    }
    for (int s = 0; s < SUMS; s++) {
      for (int lane = 0; lane < LANES; lane++) sink = sums[s][lane];
    }
    const std::chrono::duration<double> took = std::chrono::steady_clock::now() - start;
    const double rate = double(ROUNDS) * SUMS * LANES / took.count();
    if (rate > best) best = rate;
  }
  std::printf("multiply_adds_per_s=%.0f\n", best);
}
