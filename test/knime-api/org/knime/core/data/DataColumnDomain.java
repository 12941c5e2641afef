package org.knime.core.data;

import java.util.Set;

public final class DataColumnDomain {
    public native boolean hasValues();

    public native Set<DataCell> getValues();
}
