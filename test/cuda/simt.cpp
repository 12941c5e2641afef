#include "simt.h"

#include <algorithm>
#include <cstdio>
#include <cstring>
#include <numeric>
#include <random>
#include <sys/mman.h>
#include <unistd.h>
#include <vector>

Dimensions threadIdx, blockIdx, blockDim;
double sharedWorkspace[MOST_SHARED_BYTES / sizeof(double)];

// Saves the registers that the x86-64 ABI makes a callee keep, and changes stacks. swapcontext would do, but it makes a
// system call at each of millions of switches.
extern "C" void switchStack(void** from, void* to);
asm(R"(
    .pushsection .text
    .globl switchStack
    .hidden switchStack
    .type switchStack, @function
switchStack:
    push %rbp; push %rbx; push %r12; push %r13; push %r14; push %r15
    mov %rsp, (%rdi)
    mov %rsi, %rsp
    pop %r15; pop %r14; pop %r13; pop %r12; pop %rbx; pop %rbp
    pop %rax
    jmp *%rax
    .popsection
)");

namespace {

constexpr unsigned WARP = 32;
constexpr unsigned MOST_THREADS = 1024;
// Not a power of two, so that the stacks do not all fall on the same cache lines.
constexpr size_t STACK_BYTES = 32 * 1024 + 320;
constexpr int SAVED_REGISTERS = 6;
constexpr unsigned char GARBAGE = 0xa5;

enum class Stop { WARP_OPERATION, BARRIER, END };

struct Thread {
    void* stack;
    Stop stop;
    // Where it stopped.
    void* place;
};

Thread threads[MOST_THREADS];
void* scheduler;
const std::function<void()>* body;
unsigned given[WARP];
unsigned received[WARP];
std::minstd_rand order;

void stopAt(Stop stop, void* place) {
    Thread& self = threads[threadIdx.x];
    self.stop = stop;
    self.place = place;
    switchStack(&self.stack, scheduler);
}

void threadMain() {
    (*body)();
    stopAt(Stop::END, nullptr);
}

void prepare(unsigned thread) {
    static void* stacks = mmap(nullptr, MOST_THREADS * STACK_BYTES, PROT_READ | PROT_WRITE,
            MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    require(stacks != MAP_FAILED, "the host has room for the threads' stacks");
    // A function expects to start 8 bytes below a multiple of 16.
    void** start = (void**) ((char*) stacks + (thread + 1) * STACK_BYTES) - 2;
    *start = (void*) threadMain;
    threads[thread].stack = start - SAVED_REGISTERS;
}

// Runs a warp alone, as far as it can go, which is the schedule most likely to show a missing barrier.
const Thread& runWarp(unsigned warp) {
    const Thread& leader = threads[warp * WARP];
    do {
        unsigned mirror = order() % WARP;
        for (unsigned turn = 0; turn < WARP; turn++) {
            threadIdx.x = warp * WARP + (turn ^ mirror);
            switchStack(&scheduler, threads[threadIdx.x].stack);
        }
        for (unsigned lane = 1; lane < WARP; lane++) {
            const Thread& other = threads[warp * WARP + lane];
            require(other.stop == leader.stop && other.place == leader.place,
                    "all lanes of a warp reach the same barrier or warp operation");
        }
        std::copy(given, given + WARP, received);
    } while (leader.stop == Stop::WARP_OPERATION);
    return leader;
}

std::vector<unsigned> shuffled(unsigned count) {
    std::vector<unsigned> numbers(count);
    std::iota(numbers.begin(), numbers.end(), 0);
    std::shuffle(numbers.begin(), numbers.end(), order);
    return numbers;
}

void runBlock() {
    for (unsigned thread = 0; thread < blockDim.x; thread++) {
        prepare(thread);
    }
    do {
        const Thread* first = nullptr;
        for (unsigned warp : shuffled(blockDim.x / WARP)) {
            const Thread& leader = runWarp(warp);
            first = first ? first : &leader;
            require(leader.place == first->place, "all threads of a block reach the same barrier");
        }
    } while (threads[0].stop == Stop::BARRIER);
}

}  // namespace

void require(bool condition, const char* rule) {
    if (!condition) {
        fprintf(stderr, "The test driver saw this rule broken: %s.\n", rule);
        _exit(3);
    }
}

void blockBarrier() {
    stopAt(Stop::BARRIER, __builtin_return_address(0));
}

const unsigned* exchange(unsigned mask, unsigned value) {
    require(mask == 0xffffffffu, "a warp operation names all lanes");
    given[threadIdx.x % WARP] = value;
    stopAt(Stop::WARP_OPERATION, __builtin_return_address(0));
    return received;
}

void runGrid(Dimensions grid, unsigned count, size_t sharedBytes, const std::function<void()>& kernel) {
    require(count > 0 && count <= MOST_THREADS && count % WARP == 0, "a block is 1 to 32 whole warps");
    body = &kernel;
    blockDim = {count, 1, 1};
    unsigned char* shared = (unsigned char*) sharedWorkspace;
    memset(shared, GARBAGE, MOST_SHARED_BYTES);
    for (unsigned block : shuffled(grid.x * grid.y)) {
        blockIdx = {block % grid.x, block / grid.x, 0};
        memset(shared, GARBAGE, sharedBytes);
        runBlock();
    }
    require(std::all_of(shared + sharedBytes, shared + MOST_SHARED_BYTES, [](int byte) { return byte == GARBAGE; }),
            "a block writes only the shared memory that it asked for");
}
