package org.ldam.knime.support;

/** The descriptions of settings that several nodes have. */
public final class Help {
    public static final String SEED = "Decides every random draw. The same inputs, settings and seed give the same "
            + "result on every machine.";
    public static final String THREADS = "How many threads to use, or 0 for one on each core. It changes the speed, "
            + "never the result.";

    private Help() {
    }
}
