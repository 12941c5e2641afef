package org.knime.core.data.vector.bitvector;

public class DenseBitVectorCellFactory {
    public DenseBitVectorCellFactory(long[] words, long length) {
    }

    public native DenseBitVectorCell createDataCell();
}
