package org.knime.core.data;

public final class DataType {
    public static native DataCell getMissingCell();

    public native boolean isCompatible(Class<? extends DataValue> valueClass);

    public native boolean isCollectionType();

    public native DataType getCollectionElementType();
}
