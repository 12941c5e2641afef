package org.ldam.cuda;

import static org.ldam.cuda.CudaFailure.check;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.LongToIntFunction;
import java.util.function.Supplier;
import jcuda.Pointer;
import jcuda.driver.CUdeviceptr;
import jcuda.driver.CUfunction;
import jcuda.driver.CUresult;
import jcuda.driver.CUstream;
import jcuda.driver.CUstream_flags;
import jcuda.driver.JCudaDriver;
import org.ldam.core.Progress;

/**
 * One relaxation's share of the device: a stream of its own, and memory that is freed on closing. The methods that
 * use the driver must be called within {@link #run} or {@link #call}, and {@link #open} first.
 */
final class Lease implements AutoCloseable {
    private static final int STAGING_BYTES = 1 << 20;

    private final Device device = Device.acquire();
    private final Progress progress;
    private final CUstream stream = new CUstream();
    /** Page-locked, so that copies run on our stream and hold no Java array. */
    private final Pointer staging = new Pointer();
    private final List<Memory> allocations = new ArrayList<>();
    private boolean hasStream;
    private boolean hasStaging;
    private boolean closed;

    /** JCuda shows a pointer's address only to subclasses, and the kernels' plan needs it. */
    static final class Memory extends CUdeviceptr {
        long address() {
            return getNativePointer();
        }
    }

    /** The size of a launch. */
    record Grid(int blocks, int chains, int threads, int sharedBytes) {
    }

    Lease(Progress progress) {
        this.progress = progress;
    }

    Device device() {
        return device;
    }

    void run(Runnable calls) {
        call(() -> {
            calls.run();
            return this;
        });
    }

    <T> T call(Supplier<T> calls) {
        if (closed) {
            throw new IllegalStateException("The CUDA back end is closed.");
        }
        return device.call(calls);
    }

    void open() {
        check("cuStreamCreate", JCudaDriver.cuStreamCreate(stream, CUstream_flags.CU_STREAM_NON_BLOCKING));
        hasStream = true;
        check("cuMemAllocHost", JCudaDriver.cuMemAllocHost(staging, STAGING_BYTES));
        hasStaging = true;
    }

    long freeBytes() {
        long[] free = {0};
        check("cuMemGetInfo", JCudaDriver.cuMemGetInfo(free, new long[1]));
        return free[0];
    }

    Memory allocate(long bytes) {
        Memory memory = new Memory();
        check("cuMemAlloc", JCudaDriver.cuMemAlloc(memory, bytes));
        allocations.add(memory);
        return memory;
    }

    /** Empty if there is no room. */
    Optional<Memory> tryAllocate(long bytes) {
        Memory memory = new Memory();
        int result = JCudaDriver.cuMemAlloc(memory, bytes);
        if (result == CUresult.CUDA_ERROR_OUT_OF_MEMORY) {
            return Optional.empty();
        }
        check("cuMemAlloc", result);
        allocations.add(memory);
        return Optional.of(memory);
    }

    /** Writes 32-bit words as they are computed, so that no table is ever whole on the heap. */
    void upload(CUdeviceptr target, long count, LongToIntFunction word) {
        for (long done = 0; done < count;) {
            ByteBuffer buffer = buffer();
            CUdeviceptr place = target.withByteOffset(done * Integer.BYTES);
            for (; done < count && buffer.hasRemaining(); done++) {
                buffer.putInt(word.applyAsInt(done));
            }
            check("cuMemcpyHtoDAsync", JCudaDriver.cuMemcpyHtoDAsync(place, staging, buffer.position(), stream));
            await();
        }
    }

    void download(CUdeviceptr source, long[] words) {
        for (int done = 0; done < words.length;) {
            int count = Math.min(words.length - done, STAGING_BYTES / Long.BYTES);
            check("cuMemcpyDtoHAsync", JCudaDriver.cuMemcpyDtoHAsync(staging,
                    source.withByteOffset((long) done * Long.BYTES), (long) count * Long.BYTES, stream));
            await();
            buffer().asLongBuffer().get(words, done, count);
            done += count;
        }
    }

    void clear(CUdeviceptr target, long bytes) {
        check("cuMemsetD8Async", JCudaDriver.cuMemsetD8Async(target, (byte) 0, bytes, stream));
    }

    private ByteBuffer buffer() {
        return staging.getByteBuffer(0, STAGING_BYTES).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** Queues a kernel whose parameters are a plan and some ints. */
    void launch(CUfunction kernel, Grid grid, byte[] plan, int... numbers) {
        Pointer[] parameters = new Pointer[1 + numbers.length];
        parameters[0] = Pointer.to(plan);
        for (int i = 0; i < numbers.length; i++) {
            parameters[1 + i] = Pointer.to(new int[] {numbers[i]});
        }
        check("cuLaunchKernel", JCudaDriver.cuLaunchKernel(kernel, grid.blocks(), grid.chains(), 1, grid.threads(), 1,
                1, grid.sharedBytes(), stream, Pointer.to(parameters), null));
    }

    /** Waits for all that is queued, then listens for a cancel. */
    void await() {
        check("cuStreamSynchronize", JCudaDriver.cuStreamSynchronize(stream));
        progress.checkCancelled();
    }

    /** Never throws: the results are safe by now, or another exception is on its way. */
    @Override
    public void close() {
        if (closed) {
            return;
        }
        closed = true;
        int state;
        try {
            state = device.call(this::free);
        } catch (CudaFailure e) {
            state = e.code();
        }
        Device.release(device, state);
    }

    /** The first error. A sound context gives none. */
    private int free() {
        List<Integer> results = new ArrayList<>();
        if (hasStream) {
            results.add(JCudaDriver.cuStreamSynchronize(stream));
            results.add(JCudaDriver.cuStreamDestroy(stream));
        }
        allocations.forEach(memory -> results.add(JCudaDriver.cuMemFree(memory)));
        if (hasStaging) {
            results.add(JCudaDriver.cuMemFreeHost(staging));
        }
        return results.stream().filter(result -> result != CUresult.CUDA_SUCCESS).findFirst()
                .orElse(CUresult.CUDA_SUCCESS);
    }
}
