package org.knime.core.data.vector.bitvector;

import org.knime.core.data.DataValue;

public interface BitVectorValue extends DataValue {
    long length();

    long nextSetBit(long from);
}
