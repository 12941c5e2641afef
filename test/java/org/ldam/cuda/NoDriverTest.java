package org.ldam.cuda;

import static org.junit.Assert.assertArrayEquals;

import java.io.File;
import org.junit.Rule;
import org.junit.Test;

public class NoDriverTest {
    @Rule
    public final TestDriver driver = new TestDriver(TestDriver.Build.NONE);

    @Test
    public void noDriverIsNoticedOnceAndNothingIsUnpacked() {
        FailureTest.assertOneNoticeAndNoWarning("no NVIDIA driver is installed.");
        assertArrayEquals(new String[0], new File(System.getProperty("java.io.tmpdir")).list());
    }

    @Test
    public void anotherOperatingSystemIsNoticedOnce() {
        System.setProperty("os.name", "Mac OS X");
        FailureTest.assertOneNoticeAndNoWarning("CUDA needs Linux or Windows on x86-64.");
    }
}
