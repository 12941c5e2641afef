// Runs a CUDA grid on the host, for tests. Each thread of a block has a stack of its own, and stops at barriers and at
// the operations of its warp. This is not a GPU.
#pragma once

#include <cstddef>
#include <functional>
#include <string>

struct Dimensions {
    unsigned x, y, z;
};

extern Dimensions threadIdx, blockIdx, blockDim;

constexpr size_t MOST_SHARED_BYTES = 48 * 1024;
extern "C" double sharedWorkspace[];

void blockBarrier();
// Gives a value to the warp, and returns those of all 32 lanes, which must all come here.
const unsigned* exchange(unsigned mask, unsigned value);

// One grid at a time.
void runGrid(Dimensions grid, unsigned threads, size_t sharedBytes, const std::function<void()>& kernel);

// Ends the process if the code under test broke a rule of CUDA.
void require(bool condition, const char* rule);

// Copies a launch's parameters, and returns what each thread runs.
using Kernel = std::function<void()> (*)(void** parameters);
// Null if there is none of that name.
Kernel findKernel(const std::string& name);
