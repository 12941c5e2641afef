package org.ldam.cuda;

import org.junit.experimental.categories.Category;
import org.ldam.testing.PaperSize;

/** The same comparisons for what nvcc made of the source, and for the layout of the parameters that it expects. */
@Category(PaperSize.class)
public class ShippedPtxTest extends SameBitsTest {
    @Override
    TestDriver.Build build() {
        return TestDriver.Build.PTX;
    }
}
