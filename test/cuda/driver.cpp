// A test-only libcuda.so.1: the part of the driver API that the back end calls, on the host. It is strict where a real
// driver may forgive: work runs only when its stream is awaited, fresh memory holds garbage, each allocation ends at a
// guard page, and a broken rule ends the process. TestDriver.java sets its failures and reads its counts.
#include <algorithm>
#include <cstdio>
#include <cstring>
#include <jni.h>
#include <map>
#include <mutex>
#include <set>
#include <sys/mman.h>
#include <vector>

#include "simt.h"

namespace {

// The values of cuda.h.
enum Result { SUCCESS = 0, OUT_OF_MEMORY = 2, NOT_FOUND = 500 };
enum Attribute { SHARED_MEMORY_PER_BLOCK = 8, MULTIPROCESSOR_COUNT = 16, COMPUTE_CAPABILITY_MAJOR = 75 };
constexpr size_t PAGE = 4096;

struct Allocation {
    size_t bytes;
    bool onDevice;
};

struct Stream {
    std::vector<std::function<void()>> queue;
};

struct Context {
    std::map<char*, Allocation> allocations;
    std::set<Stream*> streams;
    std::string ptx;
};

struct Function {
    Kernel kernel;
    bool resident;
};

std::mutex lock;
std::map<std::string, long> values = {{"version", 12000}, {"devices", 1}, {"major", 8}, {"multiprocessors", 4},
        {"sharedBytes", MOST_SHARED_BYTES}, {"memory", 1L << 30}, {"error", 999},
        {"deviceBytes", 0}, {"hostBytes", 0}, {"streams", 0}, {"contexts", 0}, {"residentLaunches", 0},
        {"spreadLaunches", 0}};
std::set<Context*> contexts;
std::map<std::string, Function> functions;
thread_local std::vector<Context*> current;
bool initialised;

// Counts the call, and says whether it is the one that was set to fail.
int admit(const std::string& call) {
    require(initialised || call == "cuInit", "cuInit comes first");
    return ++values[call] == values["fail " + call] ? values["error"] : SUCCESS;
}

Context& context() {
    require(!current.empty() && contexts.count(current.back()), "a live context is current");
    return *current.back();
}

#define CALL(name) \
    std::lock_guard<std::mutex> guard(lock); \
    if (int error = admit(name)) return error

// After a fault in a kernel, every such call gives that error.
#define CONTEXT_CALL(name) \
    CALL(name); \
    context(); \
    if (values["sticky"]) return values["sticky"]

size_t mappedBytes(size_t bytes) {
    return (bytes + PAGE - 1) / PAGE * PAGE;
}

char* allocate(size_t bytes, bool onDevice) {
    require(bytes > 0, "an allocation is not empty");
    size_t mapped = mappedBytes(bytes);
    char* pages = (char*) mmap(nullptr, mapped + PAGE, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    require(pages != MAP_FAILED && mprotect(pages + mapped, PAGE, PROT_NONE) == 0, "the host has room");
    memset(pages, 0xa5, mapped);
    char* start = pages + (mapped - bytes) / 8 * 8;
    context().allocations[start] = {bytes, onDevice};
    values[onDevice ? "deviceBytes" : "hostBytes"] += bytes;
    return start;
}

void release(Context& owner, char* start, bool onDevice) {
    auto found = owner.allocations.find(start);
    require(found != owner.allocations.end() && found->second.onDevice == onDevice, "memory is freed once");
    values[onDevice ? "deviceBytes" : "hostBytes"] -= found->second.bytes;
    munmap(start - (size_t) start % PAGE, mappedBytes(found->second.bytes) + PAGE);
    owner.allocations.erase(found);
}

void requireWithin(const char* start, size_t bytes, bool onDevice) {
    auto after = context().allocations.upper_bound((char*) start);
    require(after != context().allocations.begin(), "a copy lies in an allocation");
    auto [base, allocation] = *--after;
    require(start + bytes <= base + allocation.bytes && allocation.onDevice == onDevice,
            "a copy lies in one allocation of the right kind");
}

int enqueue(Stream* stream, std::function<void()> work) {
    require(context().streams.count(stream), "work goes to a live stream of the current context");
    stream->queue.push_back(work);
    return SUCCESS;
}

void recordLargest(const char* name, long value) {
    values[name] = std::max(values[name], value);
}

std::string text(JNIEnv* env, jstring string) {
    const char* characters = env->GetStringUTFChars(string, nullptr);
    std::string copy = characters;
    env->ReleaseStringUTFChars(string, characters);
    return copy;
}

}  // namespace

#pragma GCC visibility push(default)
extern "C" {

int cuInit(unsigned flags) {
    CALL("cuInit");
    require(flags == 0, "cuInit's flags are 0");
    initialised = true;
    return SUCCESS;
}

int cuDriverGetVersion(int* version) {
    CALL("cuDriverGetVersion");
    *version = values["version"];
    return SUCCESS;
}

int cuDeviceGetCount(int* count) {
    CALL("cuDeviceGetCount");
    *count = values["devices"];
    return SUCCESS;
}

int cuDeviceGet(int* device, int ordinal) {
    CALL("cuDeviceGet");
    require(ordinal >= 0 && ordinal < values["devices"], "the device exists");
    *device = ordinal;
    return SUCCESS;
}

int cuDeviceGetName(char* name, int length, int device) {
    CALL("cuDeviceGetName");
    snprintf(name, length, "test device %d (not a GPU)", device);
    return SUCCESS;
}

int cuDeviceGetAttribute(int* value, int attribute, int device) {
    CALL("cuDeviceGetAttribute");
    switch (attribute) {
        case SHARED_MEMORY_PER_BLOCK: *value = values["sharedBytes"]; break;
        case MULTIPROCESSOR_COUNT: *value = values["multiprocessors"]; break;
        case COMPUTE_CAPABILITY_MAJOR: *value = device < values["oldDevices"] ? 3 : values["major"]; break;
        default: require(false, "the attribute is one that the test driver knows");
    }
    return SUCCESS;
}

int cuCtxCreate_v2(Context** created, unsigned, int) {
    CALL("cuCtxCreate");
    if (values["sticky"]) {
        return values["sticky"];
    }
    contexts.insert(*created = new Context);
    current.push_back(*created);
    values["contexts"]++;
    return SUCCESS;
}

int cuCtxDestroy_v2(Context* doomed) {
    CALL("cuCtxDestroy");
    require(contexts.erase(doomed), "a context is destroyed once");
    if (!current.empty() && current.back() == doomed) {
        current.pop_back();
    }
    while (!doomed->allocations.empty()) {
        release(*doomed, doomed->allocations.begin()->first, doomed->allocations.begin()->second.onDevice);
    }
    values["streams"] -= doomed->streams.size();
    values["contexts"]--;
    return SUCCESS;
}

int cuCtxPushCurrent_v2(Context* pushed) {
    CALL("cuCtxPushCurrent");
    require(contexts.count(pushed), "only a live context is pushed");
    require(current.empty(), "the last call left no context on its thread");
    current.push_back(pushed);
    return SUCCESS;
}

int cuCtxPopCurrent_v2(Context** popped) {
    std::lock_guard<std::mutex> guard(lock);
    *popped = &context();
    current.pop_back();
    return admit("cuCtxPopCurrent");
}

int cuModuleLoadDataEx(Context** module, const char* image, unsigned optionCount, int* options, void** settings) {
    CONTEXT_CALL("cuModuleLoadDataEx");
    require(options && settings, "the options are not null, on which JCuda has seen drivers crash");
    require(optionCount == 0, "no option changes how the PTX is compiled");
    context().ptx = image;
    size_t last = context().ptx.find_last_not_of('\n');
    require(last != std::string::npos && context().ptx[last] == '}', "the PTX is whole, and ends with a zero");
    *module = &context();
    return SUCCESS;
}

int cuModuleGetFunction(Function** function, Context* module, const char* characters) {
    CONTEXT_CALL("cuModuleGetFunction");
    require(module == &context(), "the module is the current context's");
    std::string name = characters;
    if (module->ptx.find(".entry " + name + "(") == std::string::npos || !findKernel(name)) {
        return NOT_FOUND;
    }
    *function = &(functions[name] = {findKernel(name), name.rfind("resident", 0) == 0});
    return SUCCESS;
}

int cuMemGetInfo_v2(size_t* free, size_t* total) {
    CONTEXT_CALL("cuMemGetInfo");
    *total = values["memory"] + values["takenMeanwhile"];
    *free = *total - values["deviceBytes"];
    return SUCCESS;
}

int cuMemAlloc_v2(char** pointer, size_t bytes) {
    CONTEXT_CALL("cuMemAlloc");
    if (values["deviceBytes"] + (long) bytes > values["memory"]) {
        return OUT_OF_MEMORY;
    }
    *pointer = allocate(bytes, true);
    return SUCCESS;
}

int cuMemFree_v2(char* pointer) {
    CONTEXT_CALL("cuMemFree");
    release(context(), pointer, true);
    return SUCCESS;
}

int cuMemAllocHost_v2(char** pointer, size_t bytes) {
    CONTEXT_CALL("cuMemAllocHost");
    *pointer = allocate(bytes, false);
    return SUCCESS;
}

int cuMemFreeHost(char* pointer) {
    CONTEXT_CALL("cuMemFreeHost");
    release(context(), pointer, false);
    return SUCCESS;
}

int cuStreamCreate(Stream** stream, unsigned) {
    CONTEXT_CALL("cuStreamCreate");
    context().streams.insert(*stream = new Stream);
    recordLargest("mostStreams", ++values["streams"]);
    return SUCCESS;
}

int cuStreamDestroy_v2(Stream* stream) {
    CONTEXT_CALL("cuStreamDestroy");
    require(context().streams.erase(stream) && stream->queue.empty(), "a stream is destroyed once, when it is idle");
    values["streams"]--;
    delete stream;
    return SUCCESS;
}

int cuStreamSynchronize(Stream* stream) {
    CONTEXT_CALL("cuStreamSynchronize");
    require(context().streams.count(stream), "only a live stream is awaited");
    for (size_t next = 0; next < stream->queue.size() && !values["sticky"]; next++) {
        stream->queue[next]();
    }
    stream->queue.clear();
    return values["sticky"];
}

int cuMemcpyHtoDAsync_v2(char* to, const char* from, size_t bytes, Stream* stream) {
    CONTEXT_CALL("cuMemcpyHtoDAsync");
    requireWithin(to, bytes, true);
    requireWithin(from, bytes, false);
    return enqueue(stream, [=] { memcpy(to, from, bytes); });
}

int cuMemcpyDtoHAsync_v2(char* to, const char* from, size_t bytes, Stream* stream) {
    CONTEXT_CALL("cuMemcpyDtoHAsync");
    requireWithin(to, bytes, false);
    requireWithin(from, bytes, true);
    return enqueue(stream, [=] {
        memcpy(to, from, bytes);
        to[0] ^= values["wrongBits"];
    });
}

int cuMemsetD8Async(char* to, unsigned char value, size_t bytes, Stream* stream) {
    CONTEXT_CALL("cuMemsetD8Async");
    requireWithin(to, bytes, true);
    return enqueue(stream, [=] { memset(to, value, bytes); });
}

int cuLaunchKernel(Function* function, unsigned gridX, unsigned gridY, unsigned gridZ, unsigned blockX, unsigned blockY,
        unsigned blockZ, unsigned sharedBytes, Stream* stream, void** parameters, void** extra) {
    CONTEXT_CALL("cuLaunchKernel");
    require(gridX > 0 && gridX < 1u << 31 && gridY > 0 && gridY < 1u << 16, "the grid is within CUDA's limits");
    require(gridZ == 1 && blockY == 1 && blockZ == 1 && !extra, "the launch has a shape that the test driver knows");
    require(sharedBytes <= values["sharedBytes"], "a block asks for no more shared memory than there is");
    require(blockX <= (function->resident ? 1024 : 256), "a block is within its kernel's launch bounds");
    values[function->resident ? "residentLaunches" : "spreadLaunches"]++;
    recordLargest("mostSweeps", function->resident ? *(int*) parameters[2] : 0);
    recordLargest("mostChains", function->resident ? gridX : gridY);
    recordLargest("latestFirstChain", function->resident ? 0 : *(int*) parameters[3]);
    recordLargest("latestFirstItem", function->resident ? 0 : *(int*) parameters[4]);
    bool faulty = values["cuLaunchKernel"] == values["faultyLaunch"];
    return enqueue(stream, [=, kernel = function->kernel(parameters)] {
        runGrid({gridX, gridY, 1}, blockX, sharedBytes, kernel);
        values["sticky"] = faulty ? values["error"] : 0;
    });
}

JNIEXPORT void JNICALL Java_org_ldam_cuda_TestDriver_set(JNIEnv* env, jclass, jstring name, jlong value) {
    std::lock_guard<std::mutex> guard(lock);
    values[text(env, name)] = value;
}

JNIEXPORT jlong JNICALL Java_org_ldam_cuda_TestDriver_get(JNIEnv* env, jclass, jstring name) {
    std::lock_guard<std::mutex> guard(lock);
    auto found = values.find(text(env, name));
    require(found != values.end(), "a test reads only a value that exists");
    return found->second;
}

}
#pragma GCC visibility pop
