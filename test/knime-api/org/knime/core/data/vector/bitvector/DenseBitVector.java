package org.knime.core.data.vector.bitvector;

public class DenseBitVector {
    public native long[] getAllBits();
}
