package org.ldam.cuda;

import jcuda.driver.CUresult;

/** Why the GPU cannot run a relaxation, or could not finish one. */
public final class CudaFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final boolean absent;
    private final int code;

    private CudaFailure(String reason, boolean absent, int code) {
        super(reason);
        this.absent = absent;
        this.code = code;
    }

    static CudaFailure absent(String reason) {
        return new CudaFailure(reason, true, CUresult.CUDA_ERROR_NO_DEVICE);
    }

    static CudaFailure fault(String reason) {
        return new CudaFailure(reason, false, CUresult.CUDA_ERROR_UNKNOWN);
    }

    /** Throws unless a call to the driver succeeded. */
    static void check(String call, int result) {
        if (result != CUresult.CUDA_SUCCESS) {
            throw new CudaFailure(call + " failed with " + CUresult.stringFor(result) + "." + advice(result), false,
                    result);
        }
    }

    private static String advice(int result) {
        return switch (result) {
            case CUresult.CUDA_ERROR_OUT_OF_MEMORY -> " Close other programs that use the GPU, or lower N, K or L.";
            case CUresult.CUDA_ERROR_UNSUPPORTED_PTX_VERSION -> " " + Driver.UPDATE;
            case CUresult.CUDA_ERROR_SYSTEM_DRIVER_MISMATCH -> " Restart the computer to finish the driver's update.";
            case CUresult.CUDA_ERROR_JIT_COMPILER_NOT_FOUND -> " Install the NVIDIA driver's PTX compiler library.";
            default -> "";
        };
    }

    /** Whether this computer simply has no GPU that we can use, which is nothing to mend. */
    public boolean absent() {
        return absent;
    }

    /** The same failure, for another caller to throw. */
    CudaFailure again() {
        return new CudaFailure(reason(), absent, code);
    }

    /** The driver's code for it. */
    int code() {
        return code;
    }

    /** One line that can follow a colon. */
    public String reason() {
        return String.valueOf(getMessage());
    }
}
