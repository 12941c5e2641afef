package org.ldam.backend;

import java.util.Optional;
import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorShape;

/**
 * Decides whether this processor suits the vector loops. It loads only when the vector module is present.
 *
 * <p>Those loops never call a method on a vector that a loop carries, but pass it to a fresh one. The compiler knows a
 * carried vector's class only from its profile. If it compiles a long loop before the code after it has run, it puts
 * every vector on the heap, and the sweeps take ten times as long.
 */
final class VectorSupport {
    static final VectorShape SHAPE = ShortVector.SPECIES_PREFERRED.vectorShape();

    private VectorSupport() {
    }

    static Optional<String> obstacle() {
        int bits = SHAPE.vectorBitSize();
        return bits == 256 || bits == 512 ? Optional.empty()
                : Optional.of("it needs vectors of 256 or 512 bits, and this processor's have " + bits + ".");
    }
}
