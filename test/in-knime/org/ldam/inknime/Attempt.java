package org.ldam.inknime;

import java.util.concurrent.Callable;

/** Lets KNIME's many checked exceptions through a test's fluent calls. */
final class Attempt {
    private Attempt() {
    }

    interface Step {
        void run() throws Exception;
    }

    static <T> T get(Callable<T> step) {
        try {
            return step.call();
        } catch (RuntimeException e) {
            throw e;
        } catch (Exception e) {
            throw new IllegalStateException(e.getMessage(), e);
        }
    }

    static void run(Step step) {
        get(() -> {
            step.run();
            return null;
        });
    }
}
