package org.ldam.dynamics;

/** Which code runs the sweeps. The choice changes the speed, and never the result. */
public enum BackendChoice {
    /** The fastest one that works here. */
    AUTO,
    /** An NVIDIA GPU, which needs its driver and nothing else. */
    CUDA,
    /** Java's vector module, which Java must have been started with. */
    VECTOR,
    /** Plain Java. */
    PLAIN
}
