package org.knime.core.data.image.png;

import org.knime.core.data.DataCell;
import org.knime.core.data.DataType;

public class PNGImageCellFactory {
    public static final DataType TYPE = null;

    public static native DataCell create(byte[] png);
}
