// The meaning of PTX's operations, for the C++ into which PtxToCpp.java turns sweeps.ptx. A register is 64 bits,
// whatever its type, and an instruction reads it as the type that it names.
#pragma once

#include <cmath>
#include <cstdint>
#include <cstring>
#include <vector>

#include "simt.h"

#define OPERATION static inline __attribute__((always_inline))

using s16 = int16_t;
using s32 = int32_t;
using s64 = int64_t;
using u16 = uint16_t;
using u32 = uint32_t;
using u64 = uint64_t;
using b16 = u16;
using b32 = u32;
using b64 = u64;
using pred = bool;

OPERATION double f64(u64 bits) {
    double value;
    memcpy(&value, &bits, sizeof value);
    return value;
}

OPERATION u64 bitsOf(double value) {
    u64 bits;
    memcpy(&bits, &value, sizeof bits);
    return bits;
}

OPERATION char* aligned(u64 address, size_t bytes) {
    if (address % bytes != 0) {
        require(false, "an access is aligned to its size");
    }
    return (char*) address;
}

OPERATION u64 inShared(u32 offset) {
    if (offset >= MOST_SHARED_BYTES) {
        require(false, "an access to shared memory lies within it");
    }
    return (u64) sharedWorkspace + offset;
}

OPERATION u32 reversed(u32 bits) {
    u32 result = 0;
    for (int bit = 0; bit < 32; bit++) {
        result |= (bits >> bit & 1) << (31 - bit);
    }
    return result;
}

OPERATION u32 shuffle(u32 value, u32 lane, u32 clamp, u32 mask) {
    require(clamp == 31, "a shuffle spans the whole warp");
    return exchange(mask, value)[lane & 31];
}

OPERATION u32 ballot(bool vote, u32 mask) {
    const unsigned* votes = exchange(mask, (u32) vote << threadIdx.x % 32);
    u32 all = 0;
    for (int lane = 0; lane < 32; lane++) {
        all |= votes[lane];
    }
    return all;
}

// Each parameter has a copy of its own, of the size that the PTX declares.
using Parameters = std::vector<std::vector<u64>>;

template <void KERNEL(const Parameters&), size_t... BYTES>
static std::function<void()> bound(void** sources) {
    Parameters copies;
    for (size_t bytes : {BYTES...}) {
        copies.emplace_back((bytes + 7) / 8);
        memcpy(copies.back().data(), *sources++, bytes);
    }
    return [copies] { KERNEL(copies); };
}
