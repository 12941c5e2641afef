package org.knime.core.data.image.png;

public class PNGImageContent {
    public native byte[] getByteArray();
}
