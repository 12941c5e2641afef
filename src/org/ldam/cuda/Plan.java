package org.ldam.cuda;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Optional;
import jcuda.driver.CUdeviceptr;
import org.ldam.backend.Chain;
import org.ldam.backend.IntegerFactor;
import org.ldam.backend.Problem;

/** Where a batch of chains lies on the device, and the struct of the same name that tells the kernels so. */
final class Plan {
    private static final int STRUCT_BYTES = 176;
    /** Enough to fill any GPU many times over. */
    private static final int MOST_CHAINS = 4096;
    /** Whoever watches a chain keeps some 50 of its states, and that should take no more than a fifth of the heap. */
    private static final int HEAP_PER_SPIN_BYTE = 256;
    private static final long MOST_SPIN_BYTES = 1L << 26;

    private final Geometry geometry;
    private final int capacity;
    private final Lease.Memory memory;
    private final long workspaces;
    private final long keys;
    private final long mixtures;
    private final byte[] struct;

    private Plan(Problem problem, Geometry geometry, Tables tables, int capacity, Lease.Memory memory) {
        this.geometry = geometry;
        this.capacity = capacity;
        this.memory = memory;
        mixtures = capacity * geometry.spinBytes();
        workspaces = mixtures + (long) capacity * geometry.words() * Integer.BYTES;
        keys = workspaces + capacity * geometry.workspaceBytes();
        IntegerFactor factor = problem.factor();
        long base = memory.address();
        ByteBuffer buffer = ByteBuffer.allocate(STRUCT_BYTES).order(ByteOrder.LITTLE_ENDIAN)
                .putLong(tables.fieldFactor()).putLong(tables.overlapFactor())
                .putLong(tables.firstNoise()).putLong(tables.secondNoise())
                .putLong(base + keys).putLong(base + mixtures).putLong(base).putLong(base + workspaces)
                .putDouble(problem.beta()).putDouble(problem.lambda()).putDouble(problem.field())
                .putDouble(factor.unit()).putDouble(problem.lambda() * factor.unit() / factor.length())
                .putDouble(factor.budget())
                .putDouble(factor instanceof IntegerFactor.Rounded rounded ? rounded.columnNorm() : 0)
                .putInt(geometry.length()).putInt(geometry.rank()).putInt(geometry.layers()).putInt(geometry.tiles())
                .putInt(geometry.pairs()).putInt(geometry.width()).putInt((int) geometry.workspaceDoubles())
                .putInt(problem.squared() ? 1 : 0).putInt(factor.finestShift());
        Phase.SWEEP.forEach(phase -> buffer.putInt(geometry.items(phase)));
        struct = buffer.array();
    }

    /** Makes room for as many of the chains as fit, and leaves half of the free memory to others. */
    static Plan allocate(Lease lease, Problem problem, Geometry geometry, int chains) {
        if (geometry.workspaceBytes() > Integer.MAX_VALUE) {
            throw CudaFailure.fault("K·L is too large for it. Use fewer layers.");
        }
        Tables tables = Tables.upload(lease, problem, geometry);
        long onHeap = Math.min(MOST_SPIN_BYTES, Runtime.getRuntime().maxMemory() / HEAP_PER_SPIN_BYTE)
                / geometry.spinBytes();
        long onDevice = lease.freeBytes() / 2 / geometry.chainBytes();
        // Another program may take the memory that was free a moment ago.
        for (int count = (int) Math.min(Math.min(chains, MOST_CHAINS), Math.min(onHeap, onDevice)); count > 1;
                count /= 2) {
            Optional<Lease.Memory> memory = lease.tryAllocate(count * geometry.chainBytes());
            if (memory.isPresent()) {
                return new Plan(problem, geometry, tables, count, memory.get());
            }
        }
        return new Plan(problem, geometry, tables, 1, lease.allocate(geometry.chainBytes()));
    }

    /** Writes the chains over the last batch, with overlaps of zero. */
    void upload(Lease lease, List<Chain> chains) {
        int words = geometry.words();
        int layers = geometry.layers();
        lease.upload(memory, (long) chains.size() * layers * words, at -> Tables.word(
                chains.get((int) (at / words / layers)).start().get((int) (at / words % layers)), at % words));
        lease.upload(memory.withByteOffset(mixtures), (long) chains.size() * words,
                at -> Tables.word(chains.get((int) (at / words)).mixture(), at % words));
        lease.upload(memory.withByteOffset(keys), 2L * chains.size(),
                at -> (int) (chains.get((int) (at / 2)).key() >>> at % 2 * Integer.SIZE));
        lease.clear(memory.withByteOffset(workspaces), chains.size() * geometry.workspaceBytes());
    }

    Geometry geometry() {
        return geometry;
    }

    /** The chains that it has room for. */
    int capacity() {
        return capacity;
    }

    CUdeviceptr spins() {
        return memory;
    }

    byte[] struct() {
        return struct;
    }
}
