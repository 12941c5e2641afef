package org.ldam.cuda;

import static org.ldam.cuda.CudaFailure.check;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Supplier;
import jcuda.Pointer;
import jcuda.driver.CUcontext;
import jcuda.driver.CUctx_flags;
import jcuda.driver.CUdevice;
import jcuda.driver.CUdevice_attribute;
import jcuda.driver.CUfunction;
import jcuda.driver.CUmodule;
import jcuda.driver.CUresult;
import jcuda.driver.JCudaDriver;
import org.jspecify.annotations.Nullable;

/**
 * The GPU, with a context that holds our kernels. Making a context can take longer than a relaxation, so all of them
 * share one. It is not the device's primary context, which other libraries in the process may be using.
 */
final class Device {
    /** CUDA 12.0, whose nvcc builds the PTX. */
    private static final int OLDEST_DRIVER = 12_000;
    private static final int OLDEST_ARCHITECTURE = 5;

    private static @Nullable Device shared;
    /** A reason that holds until the process ends. */
    private static @Nullable Supplier<CudaFailure> lasting;

    private final String name;
    private final Capacity capacity;
    private final CUcontext context = new CUcontext();
    private final CUmodule module = new CUmodule();
    private int users;

    /** The multiprocessors, and the shared memory that one block may have. */
    record Capacity(int multiprocessors, int sharedBytes) {
    }

    private Device(CUdevice device) {
        byte[] text = new byte[256];
        check("cuDeviceGetName", JCudaDriver.cuDeviceGetName(text, text.length, device));
        name = new String(text, StandardCharsets.UTF_8).split("\0", -1)[0];
        capacity = new Capacity(attribute(device, CUdevice_attribute.CU_DEVICE_ATTRIBUTE_MULTIPROCESSOR_COUNT),
                attribute(device, CUdevice_attribute.CU_DEVICE_ATTRIBUTE_MAX_SHARED_MEMORY_PER_BLOCK));
        Pointer ptx = ptx();
        // JCuda's source warns that drivers crash on null options, even where there are none.
        Pointer noValues = Pointer.to(ByteBuffer.allocateDirect(Long.BYTES));
        check("cuCtxCreate", JCudaDriver.cuCtxCreate(context, CUctx_flags.CU_CTX_SCHED_YIELD, device));
        try {
            check("cuModuleLoadDataEx", JCudaDriver.cuModuleLoadDataEx(module, ptx, 0, new int[0], noValues));
            check("cuCtxPopCurrent", JCudaDriver.cuCtxPopCurrent(new CUcontext()));
        } catch (CudaFailure e) {
            JCudaDriver.cuCtxDestroy(context);
            throw e;
        }
    }

    /** The {@link Driver} must be loaded. Each call needs a {@link #release}. */
    static synchronized Device acquire() {
        if (lasting != null) {
            throw lasting.get();
        }
        Device device = shared;
        if (device == null) {
            try {
                device = new Device(choose());
            } catch (CudaFailure e) {
                lasting = e.absent() ? e::again : null;
                throw e;
            }
            shared = device;
        }
        device.users++;
        return device;
    }

    /**
     * After a fault in a kernel, the driver refuses all work until the process ends. So we ask for none, and the last
     * user destroys the context, which is the only way to get its memory back.
     *
     * @param state the driver's first error while the user freed its share, which a sound context never gives
     */
    static synchronized void release(Device device, int state) {
        if (state != CUresult.CUDA_SUCCESS && lasting == null) {
            lasting = () -> CudaFailure.fault("it failed earlier with " + CUresult.stringFor(state)
                    + ". Restart the program to use it again.");
        }
        device.users--;
        if (lasting != null && device.users == 0) {
            shared = null;
            JCudaDriver.cuCtxDestroy(device.context);
        }
    }

    /** The first one that is new enough. The driver lists the fastest first. */
    private static CUdevice choose() {
        int started = JCudaDriver.cuInit(0);
        if (started == CUresult.CUDA_ERROR_STUB_LIBRARY) {
            throw CudaFailure.absent(Driver.NOT_INSTALLED);
        }
        int[] count = {0};
        if (started != CUresult.CUDA_ERROR_NO_DEVICE) {
            check("cuInit", started);
            check("cuDeviceGetCount", JCudaDriver.cuDeviceGetCount(count));
        }
        for (int ordinal = 0; ordinal < count[0]; ordinal++) {
            CUdevice device = new CUdevice();
            check("cuDeviceGet", JCudaDriver.cuDeviceGet(device, ordinal));
            if (attribute(device, CUdevice_attribute.CU_DEVICE_ATTRIBUTE_COMPUTE_CAPABILITY_MAJOR)
                    >= OLDEST_ARCHITECTURE) {
                requireRecentDriver();
                return device;
            }
        }
        throw CudaFailure.absent(count[0] == 0 ? "the NVIDIA driver finds no GPU."
                : "no GPU here has compute capability " + OLDEST_ARCHITECTURE + ".0 or later.");
    }

    private static void requireRecentDriver() {
        int[] version = {0};
        check("cuDriverGetVersion", JCudaDriver.cuDriverGetVersion(version));
        if (version[0] < OLDEST_DRIVER) {
            throw CudaFailure.fault(String.format(Locale.ROOT, "the driver supports CUDA %d.%d, and 12.0 is needed. %s",
                    version[0] / 1000, version[0] % 1000 / 10, Driver.UPDATE));
        }
    }

    private static int attribute(CUdevice device, int attribute) {
        int[] value = {0};
        check("cuDeviceGetAttribute", JCudaDriver.cuDeviceGetAttribute(value, attribute, device));
        return value[0];
    }

    /** Ends with a zero. It is off the heap, or JCuda would stop garbage collection while the driver compiles it. */
    private static Pointer ptx() {
        try (InputStream in = Objects.requireNonNull(Device.class.getResourceAsStream("sweeps.ptx"), "sweeps.ptx")) {
            byte[] text = in.readAllBytes();
            return Pointer.to(ByteBuffer.allocateDirect(text.length + 1).put(0, text));
        } catch (IOException e) {
            throw CudaFailure.fault("the GPU's program could not be read (" + e + "). Install LDAM again.");
        }
    }

    String name() {
        return name;
    }

    Capacity capacity() {
        return capacity;
    }

    /** Runs the calls with the context current, and leaves the thread as it was. */
    <T> T call(Supplier<T> calls) {
        check("cuCtxPushCurrent", JCudaDriver.cuCtxPushCurrent(context));
        T result;
        int popped;
        try {
            result = calls.get();
        } finally {
            popped = JCudaDriver.cuCtxPopCurrent(new CUcontext());
        }
        check("cuCtxPopCurrent", popped);
        return result;
    }

    /** The context must be current. */
    CUfunction kernel(String kernelName) {
        CUfunction function = new CUfunction();
        check("cuModuleGetFunction", JCudaDriver.cuModuleGetFunction(function, module, kernelName));
        return function;
    }
}
