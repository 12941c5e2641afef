package org.ldam.inknime;

import static org.junit.Assert.assertEquals;
import static org.junit.Assume.assumeFalse;
import static org.ldam.inknime.RefusalsTest.assertSays;

import org.junit.After;
import org.junit.Test;
import org.ldam.backend.CpuBackend;

/** The outer build runs these in a stock KNIME, and again with the vector module and the test driver. */
public class BackendsTest {
    private final Flow flow = Flow.create();
    private final Pipeline nodes = Pipeline.in(flow);

    @After
    public void close() {
        flow.close();
    }

    private Node on(String backend) {
        return Pipeline.relaxation(flow, nodes.kernel(), nodes.mixtures()).set("backend", backend, "sweeps", 10);
    }

    @Test
    public void vectorBackEndRunsIfKnimeHasItsModuleAndOtherwiseSaysWhatToAdd() {
        nodes.relaxation().set("backend", "PLAIN", "sweeps", 10);
        Node vector = on("VECTOR");
        if (ModuleLayer.boot().findModule("jdk.incubator.vector").isEmpty()) {
            assertSays(vector.refusal(), "--add-modules=jdk.incubator.vector");
            return;
        }
        assumeFalse(CpuBackend.vectorObstacle().orElse("").contains("this processor"));
        flow.run();
        assertEquals(nodes.relaxation().patterns(), vector.patterns());
    }

    @Test
    public void cudaGivesTheSameBitsOrFailsWithItsReasonWhileAutoGoesOn() {
        nodes.relaxation().set("backend", "PLAIN", "sweeps", 10);
        Node cuda = on("CUDA");
        Node auto = on("AUTO");
        flow.manager.executeAllAndWaitUntilDone();
        System.out.println("With the CUDA back end: " + cuda);
        assertEquals(nodes.relaxation().patterns(), auto.patterns());
        if (cuda.executed() || Boolean.getBoolean("ldam.driver")) {
            assertEquals(nodes.relaxation().patterns(), cuda.patterns());
        } else {
            assertSays(cuda.message(), "cuda back end cannot run");
        }
    }
}
