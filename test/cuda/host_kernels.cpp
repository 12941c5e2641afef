// A host build of sweeps.cu: CUDA's keywords and intrinsics, then the source itself.
#include <algorithm>
#include <cmath>
#include <cstring>

#include "simt.h"

#define __device__
#define __global__
#define __shared__
#define __forceinline__ inline __attribute__((always_inline))
#define __launch_bounds__(threads, blocks)
#define INTRINSIC static __forceinline__

using std::max;
using std::min;

// Built with -ffp-contract=off, each of these is one operation, rounded to the nearest.
INTRINSIC double __dadd_rn(double a, double b) { return a + b; }
INTRINSIC double __dsub_rn(double a, double b) { return a - b; }
INTRINSIC double __dmul_rn(double a, double b) { return a * b; }
INTRINSIC double __ddiv_rn(double a, double b) { return a / b; }
INTRINSIC double __dsqrt_rn(double a) { return std::sqrt(a); }
INTRINSIC double __ll2double_rn(long long a) { return (double) a; }

INTRINSIC int __double2loint(double value) {
    int low;
    memcpy(&low, &value, sizeof low);
    return low;
}

INTRINSIC int __popc(unsigned bits) { return __builtin_popcount(bits); }
INTRINSIC int __ffs(int bits) { return __builtin_ffs(bits); }

template <typename T>
INTRINSIC T __ldg(const T* address) { return *address; }

// Threads change only at barriers and warp operations, so nothing can come between the read and the write.
INTRINSIC void atomicAdd(int* address, int value) { *address = (int) ((unsigned) *address + (unsigned) value); }

INTRINSIC void __syncthreads() { blockBarrier(); }
INTRINSIC void __syncwarp() { exchange(0xffffffffu, 0); }

INTRINSIC int __shfl_sync(unsigned mask, int value, int lane) { return (int) exchange(mask, value)[lane & 31]; }

INTRINSIC unsigned __ballot_sync(unsigned mask, bool vote) {
    const unsigned* votes = exchange(mask, (unsigned) vote << threadIdx.x % 32);
    unsigned ballot = 0;
    for (int lane = 0; lane < 32; lane++) {
        ballot |= votes[lane];
    }
    return ballot;
}

#include "sweeps.cu"

template <auto KERNEL, int... NUMBER>
static std::function<void()> bound(void** parameters) {
    return std::bind(KERNEL, *(Plan*) parameters[0], *(int*) parameters[NUMBER]...);
}

Kernel findKernel(const std::string& name) {
    return name == "residentSigns" ? bound<residentSigns, 1, 2>
            : name == "residentRounded" ? bound<residentRounded, 1, 2>
            : name == "spreadSigns" ? bound<spreadSigns, 1, 2, 3, 4, 5>
            : name == "spreadRounded" ? bound<spreadRounded, 1, 2, 3, 4, 5> : nullptr;
}
