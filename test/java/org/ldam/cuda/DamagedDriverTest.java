package org.ldam.cuda;

import org.junit.Rule;
import org.junit.Test;

public class DamagedDriverTest {
    @Rule
    public final TestDriver driver = new TestDriver(TestDriver.Build.DAMAGED);

    @Test
    public void aDriverThatDoesNotLoadGivesTheLinkersReasonEveryTime() {
        FailureTest.assertAutoWarns("libcuda.so.1: file too short");
        FailureTest.assertCudaRefuses("libcuda.so.1: file too short");
    }
}
