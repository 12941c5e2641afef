// The sweeps of org.ldam.backend on an NVIDIA GPU, with the same bits. After an edit, run build-ptx.sh.
//
// A sweep is five phases, each a set of independent items. The resident kernels run whole sweeps with a block for each
// chain and a barrier between phases. The spread kernels run one phase, or a slice of it, over the whole device.
// Doubles go through the _rn intrinsics alone, which no compiler may fuse or reorder.

#define DEVICE static __device__ __forceinline__

typedef unsigned int u32;
typedef unsigned long long u64;

// As in ThermalNoise and Weights.
constexpr int NOISE_SCALE = 1024;
constexpr int TILE = 256;
constexpr int NOISE_STRIDE = 4;
constexpr int QUANTILES = 8192;
constexpr int COARSEST_SHIFT = 14;
constexpr double SMALLEST_BOUND = 1e-30;

constexpr int WARP = 32;
constexpr u32 ALL_LANES = 0xffffffffu;
constexpr int TILE_WORDS = TILE / WARP;
// A warp holds a table of 2^5 sums, one in each lane, and a word holds the indices of six such tables.
constexpr int TABLE_BITS = 5;
constexpr int SIGNS_A_WORD = 30;

// Phase.java has the same codes.
enum Phase { ENTER, PRODUCTS, REPEL, SCALE, ROUND, UPDATE };

// Plan.java writes this.
struct Plan {
    const u32* fieldFactor;    // [group][spin]: 30 signs, or two 16-bit entries, of a column of G
    const u32* overlapFactor;  // [word][k] of signs, or [spin][k/2] of two 16-bit entries
    const short* firstNoise;
    const short* secondNoise;
    const u64* keys;           // [chain]
    const u32* mixtures;       // [chain][word]
    u32* spins;                // [chain][layer][word]
    double* workspaces;        // [chain][workspaceDoubles]
    double beta, lambda, field, unit, perProduct, budget, columnNorm;
    int length, rank, layers, tiles, pairs;
    int width;                 // K, with rows of zeros up to a multiple of 10
    int workspaceDoubles, squared, finestShift;
    int items[UPDATE];         // of one chain, from PRODUCTS to UPDATE
};

struct alignas(8) Two {
    int first, second;
};

// One chain's small arrays, in shared or in global memory. Only the overlaps outlive a sweep.
struct Workspace {
    int* overlaps;       // [layer][k]: c = Gσ
    double* exact;       // [layer][k]: the same as doubles, converted once because doubles are slow on most GPUs
    double* net;         // [layer][k]: u
    double* repulsion;   // [layer][layer]
    double* perOverlap;  // [layer]
    Two* shiftAndDrive;  // [layer]
    Two* weights;        // [pair][k]; for signs, an int with 16 bits for each layer
};

// Geometry.workspaceDoubles adds up the same sizes.
DEVICE Workspace carve(const Plan& p, double* memory) {
    int cells = p.layers * p.width;
    Workspace w;
    w.overlaps = (int*) memory;
    w.exact = memory + cells / 2;
    w.net = w.exact + cells;
    w.repulsion = w.net + cells;
    w.perOverlap = w.repulsion + p.layers * p.layers;
    w.shiftAndDrive = (Two*) (w.perOverlap + p.layers);
    w.weights = w.shiftAndDrive + p.layers;
    return w;
}

// Stage.split.
DEVICE u64 split(u64 key, u64 index) {
    u64 z = key + (index + 1) * 0x9e3779b97f4a7c15ull;
    z = (z ^ z >> 30) * 0xbf58476d1ce4e5b9ull;
    z = (z ^ z >> 27) * 0x94d049bb133111ebull;
    return z ^ z >> 31;
}

DEVICE int nearest(double value) {
    return __double2loint(__dadd_rn(value, 6755399441055744.0));
}

DEVICE void products(const Plan& p, const Workspace& w, int item) {
    if (item < p.layers * p.width) {
        w.exact[item] = w.overlaps[item];
    }
    int a = item / p.layers;
    int b = item % p.layers;
    if (a >= p.layers || b > a) {
        return;
    }
    double g = a == b ? 0 : p.lambda;
    if (a != b && p.squared) {
        long long sum = 0;
        for (int k = 0; k < p.width; k++) {
            sum += (long long) w.overlaps[a * p.width + k] * w.overlaps[b * p.width + k];
        }
        g = __dmul_rn(p.perProduct, __ll2double_rn(sum));
    }
    w.repulsion[a * p.layers + b] = g;
    w.repulsion[b * p.layers + a] = g;
}

DEVICE void repel(const Plan& p, const Workspace& w, int item) {
    const double* g = w.repulsion + item / p.width * p.layers;
    const double* c = w.exact + item % p.width;
    double u = w.exact[item];
    for (int b = 0; b < p.layers; b++) {
        u = __dsub_rn(u, __dmul_rn(g[b], c[b * p.width]));
    }
    w.net[item] = u;
}

// The bound is summed by one thread, because the order of its terms is part of the result.
template <bool SIGNS>
DEVICE void chooseScale(const Plan& p, const Workspace& w, int layer) {
    const double* u = w.net + layer * p.width;
    double sum = 0;
    for (int k = 0; k < p.width; k++) {
        sum = __dadd_rn(sum, SIGNS ? fabs(u[k]) : __dmul_rn(u[k], u[k]));
    }
    double bound = SIGNS ? sum : __dmul_rn(p.columnNorm, __dsqrt_rn(sum));
    double largest = __ddiv_rn(p.budget, fmax(__dadd_rn(__dmul_rn(p.unit, bound), p.field), SMALLEST_BOUND));
    int shift = p.finestShift;
    double scale = __dmul_rn(p.beta, (double) (2 * NOISE_SCALE << -shift));
    while (scale > largest && shift < COARSEST_SHIFT) {
        scale = __dmul_rn(scale, 0.5);
        shift++;
    }
    scale = fmin(scale, largest);
    w.shiftAndDrive[layer] = Two{shift, nearest(__dmul_rn(scale, p.field))};
    w.perOverlap[layer] = __dmul_rn(scale, p.unit);
}

DEVICE int weight(const Plan& p, const Workspace& w, int layer, int k) {
    return layer < p.layers ? nearest(__dmul_rn(w.perOverlap[layer], w.net[layer * p.width + k])) : 0;
}

template <bool SIGNS>
DEVICE void roundWeights(const Plan& p, const Workspace& w, int item) {
    int layer = item / p.width * 2;
    int k = item % p.width;
    Two two = {weight(p, w, layer, k), weight(p, w, layer + 1, k)};
    if (SIGNS) {
        ((int*) w.weights)[item] = two.first + two.second * 65536;
    } else {
        w.weights[item] = two;
    }
}

// Gᵀ·weights for two layers, at the spins site + 32j. One shuffle looks up five patterns' terms for both layers.
DEVICE void signFields(const Plan& p, const Workspace& w, int pair, int site, Two (&fields)[TILE_WORDS]) {
    const int* weights = (const int*) w.weights + pair * p.width;
    const u32* column = p.fieldFactor + site;
    int sums[TILE_WORDS] = {};
    for (int group = 0; group < p.width; group += SIGNS_A_WORD, column += p.tiles * TILE) {
        u32 signs[TILE_WORDS];
#pragma unroll
        for (int j = 0; j < TILE_WORDS; j++) {
            signs[j] = __ldg(column + j * WARP);
        }
        int end = min(group + SIGNS_A_WORD, p.width);
#pragma unroll 2
        for (int k = group; k < end; k += TABLE_BITS) {
            int entry = 0;
#pragma unroll
            for (int bit = 0; bit < TABLE_BITS; bit++) {
                entry += (site >> bit & 1 ? 1 : -1) * weights[k + bit];
            }
#pragma unroll
            for (int j = 0; j < TILE_WORDS; j++) {
                // A shuffle takes its lane modulo 32.
                sums[j] += __shfl_sync(ALL_LANES, entry, (int) signs[j]);
                signs[j] >>= TABLE_BITS;
            }
        }
    }
#pragma unroll
    for (int j = 0; j < TILE_WORDS; j++) {
        int low = (short) sums[j];
        fields[j] = Two{low, (sums[j] - low) >> 16};
    }
}

DEVICE void roundedFields(const Plan& p, const Workspace& w, int pair, int site, Two (&fields)[TILE_WORDS]) {
    const Two* weights = w.weights + pair * p.width;
    const u32* column = p.fieldFactor + site;
#pragma unroll 1
    for (int k = 0; k < p.width; k += 2, column += p.tiles * TILE) {
        Two even = weights[k];
        Two odd = weights[k + 1];
#pragma unroll
        for (int j = 0; j < TILE_WORDS; j++) {
            int entries = (int) __ldg(column + j * WARP);
            fields[j].first += (short) entries * even.first + (entries >> 16) * odd.first;
            fields[j].second += (short) entries * even.second + (entries >> 16) * odd.second;
        }
    }
}

// Adds times · Σ G_ki σ_i, over a tile's chosen spins, to one layer's overlaps. The lanes share out the rows k.
template <bool SIGNS>
DEVICE void addOverlaps(const Plan& p, int* overlaps, int tile, int lane, const u32 (&spins)[TILE_WORDS],
        const u32 (&chosen)[TILE_WORDS], int times) {
    if (SIGNS) {
        const u32* rows = p.overlapFactor + (u64) tile * TILE_WORDS * p.width;
        int count = 0;
#pragma unroll
        for (int j = 0; j < TILE_WORDS; j++) {
            count += __popc(chosen[j]);
        }
        for (int k = lane; k < p.rank && count > 0; k += WARP) {
            int differing = 0;
#pragma unroll
            for (int j = 0; j < TILE_WORDS; j++) {
                differing += __popc((spins[j] ^ __ldg(rows + j * p.width + k)) & chosen[j]);
            }
            atomicAdd(overlaps + k, times * (count - 2 * differing));
        }
        return;
    }
    int half = p.width / 2;
    for (int k = lane; k < half; k += WARP) {
        const u32* columns = p.overlapFactor + (u64) tile * TILE * half + k;
        Two sum = {0, 0};
#pragma unroll
        for (int j = 0; j < TILE_WORDS; j++) {
            for (u32 left = chosen[j]; left != 0; left &= left - 1) {
                int bit = __ffs(left) - 1;
                int sign = spins[j] >> bit & 1 ? times : -times;
                int entries = (int) __ldg(columns + (u64) (j * WARP + bit) * half);
                sum.first += sign * (short) entries;
                sum.second += sign * (entries >> 16);
            }
        }
        if ((sum.first | sum.second) != 0) {
            atomicAdd(overlaps + 2 * k, sum.first);
            atomicAdd(overlaps + 2 * k + 1, sum.second);
        }
    }
}

DEVICE u32* tileOf(const Plan& p, int chain, int layer, int tile) {
    return p.spins + (((u64) chain * p.layers + layer) * p.tiles + tile) * TILE_WORDS;
}

// Sums the overlaps of the starting state, which must be zero before. A warp takes one tile of one layer.
template <bool SIGNS>
DEVICE void enter(const Plan& p, const Workspace& w, int chain, int item) {
    int lane = item % WARP;
    int layer = item / WARP % p.layers;
    int tile = item / WARP / p.layers;
    u32 spins[TILE_WORDS];
    u32 present[TILE_WORDS];
#pragma unroll
    for (int j = 0; j < TILE_WORDS; j++) {
        spins[j] = tileOf(p, chain, layer, tile)[j];
        present[j] = __ballot_sync(ALL_LANES, tile * TILE + j * WARP + lane < p.length);
    }
    addOverlaps<SIGNS>(p, w.overlaps + layer * p.width, tile, lane, spins, present, 1);
}

// A warp draws one tile of two layers, and lets their overlaps follow the flips. Neighbouring warps share a tile of G.
template <bool SIGNS>
DEVICE void update(const Plan& p, const Workspace& w, int chain, int sweep, int item) {
    int lane = item % WARP;
    int pair = item / WARP % p.pairs;
    int tile = item / WARP / p.pairs;
    int site = tile * TILE + lane;
    Two fields[TILE_WORDS] = {};
    if (SIGNS) {
        signFields(p, w, pair, site, fields);
    } else {
        roundedFields(p, w, pair, site, fields);
    }
    const u32* mixture = p.mixtures + ((u64) chain * p.tiles + tile) * TILE_WORDS;
#pragma unroll 1
    for (int layer = 2 * pair; layer < min(2 * pair + 2, p.layers); layer++) {
        u64 offsets = split(split(split(__ldg(p.keys + chain), layer), sweep), tile);
        const short* first = p.firstNoise + NOISE_STRIDE * (offsets % QUANTILES) + lane;
        const short* second = p.secondNoise + NOISE_STRIDE * ((offsets >> 32) % QUANTILES) + lane;
        int shift = w.shiftAndDrive[layer].first;
        int drive = w.shiftAndDrive[layer].second;
        u32* words = tileOf(p, chain, layer, tile);
        u32 spins[TILE_WORDS];
        u32 flips[TILE_WORDS];
#pragma unroll
        for (int j = 0; j < TILE_WORDS; j++) {
            // 2^shift · F + noise + ½ ≥ 0 exactly when F + ⌊(2·noise + 1)/2^(shift + 1)⌋ ≥ 0.
            int noise = 2 * (__ldg(first + j * WARP) + __ldg(second + j * WARP)) + 1;
            noise = noise * (1 << max(-shift - 1, 0)) >> max(shift + 1, 0);
            int field = fields[j].first + (__ldg(mixture + j) >> lane & 1 ? drive : -drive);
            spins[j] = __ballot_sync(ALL_LANES, field + noise >= 0 && site + j * WARP < p.length);
            flips[j] = spins[j] ^ words[j];
            fields[j].first = fields[j].second;
        }
        // Every lane must have read the old words before they are replaced.
        __syncwarp();
        if (lane == 0) {
#pragma unroll
            for (int j = 0; j < TILE_WORDS; j++) {
                words[j] = spins[j];
            }
        }
        addOverlaps<SIGNS>(p, w.overlaps + layer * p.width, tile, lane, spins, flips, 2);
    }
}

template <bool SIGNS>
DEVICE void runItem(const Plan& p, const Workspace& w, int phase, int chain, int sweep, int item) {
    switch (phase) {
        case ENTER: return enter<SIGNS>(p, w, chain, item);
        case PRODUCTS: return products(p, w, item);
        case REPEL: return repel(p, w, item);
        case SCALE: return chooseScale<SIGNS>(p, w, item);
        case ROUND: return roundWeights<SIGNS>(p, w, item);
        default: return update<SIGNS>(p, w, chain, sweep, item);
    }
}

extern __shared__ double sharedWorkspace[];

template <bool SIGNS>
DEVICE void resident(const Plan& p, int firstSweep, int sweeps) {
    int chain = blockIdx.x;
    Workspace w = carve(p, sharedWorkspace);
    int* kept = carve(p, p.workspaces + (u64) chain * p.workspaceDoubles).overlaps;
    for (int i = threadIdx.x; i < p.layers * p.width; i += blockDim.x) {
        w.overlaps[i] = kept[i];
    }
    __syncthreads();
    for (int sweep = firstSweep; sweep < firstSweep + sweeps; sweep++) {
#pragma unroll
        for (int phase = PRODUCTS; phase <= UPDATE; phase++) {
#pragma unroll 1
            for (int item = threadIdx.x; item < p.items[phase - PRODUCTS]; item += blockDim.x) {
                runItem<SIGNS>(p, w, phase, chain, sweep, item);
            }
            __syncthreads();
        }
    }
    for (int i = threadIdx.x; i < p.layers * p.width; i += blockDim.x) {
        kept[i] = w.overlaps[i];
    }
}

// The slice starts at a whole warp, and so does the end of a phase whose warps work together.
template <bool SIGNS>
DEVICE void spread(const Plan& p, int phase, int sweep, int firstChain, int from, int to) {
    int chain = firstChain + blockIdx.y;
    int item = from + blockIdx.x * blockDim.x + threadIdx.x;
    if (item < to) {
        runItem<SIGNS>(p, carve(p, p.workspaces + (u64) chain * p.workspaceDoubles), phase, chain, sweep, item);
    }
}

extern "C" {

__global__ void __launch_bounds__(1024, 1) residentSigns(const Plan p, int firstSweep, int sweeps) {
    resident<true>(p, firstSweep, sweeps);
}

__global__ void __launch_bounds__(1024, 1) residentRounded(const Plan p, int firstSweep, int sweeps) {
    resident<false>(p, firstSweep, sweeps);
}

__global__ void __launch_bounds__(256, 4) spreadSigns(const Plan p, int phase, int sweep, int chain, int from, int to) {
    spread<true>(p, phase, sweep, chain, from, to);
}

__global__ void __launch_bounds__(256, 4) spreadRounded(const Plan p, int phase, int sweep, int chain, int from,
        int to) {
    spread<false>(p, phase, sweep, chain, from, to);
}

}
