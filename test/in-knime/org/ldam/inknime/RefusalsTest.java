package org.ldam.inknime;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.After;
import org.junit.Test;
import org.knime.core.node.workflow.FlowVariable;
import org.ldam.patterns.Pattern;

/** Wrong wirings and values, and what the user is told. */
public class RefusalsTest {
    private final Flow flow = Flow.create();
    private final Node patterns = flow.add("Pattern Generator").set("patternCount", 3, "length", 40);
    private final Node kernel = flow.add("Hebbian Kernel", patterns);
    private final Node dreamed = flow.add("Dreaming", kernel);

    @After
    public void close() {
        flow.close();
    }

    static void assertSays(String message, String... words) {
        for (String word : words) {
            assertTrue(message, message.contains(word));
        }
    }

    @Test
    public void wrongKindOfKernelIsRefusedBeforeAnythingRuns() {
        assertSays(flow.add("Candidate Filter", patterns, kernel).message(), "Insert a Dreaming node");
        assertSays(flow.add("Dreaming", dreamed).message(), "leave this node out");
        assertSays(flow.add("Kernel Factorizer", dreamed).message(), "before Dreaming");
    }

    @Test
    public void lengthsThatDifferAreNamed() {
        Node other = flow.add("Pattern Generator").set("patternCount", 2, "length", 41);
        assertSays(flow.add("Candidate Filter", other, dreamed).message(), "41", "40", "one length");
        assertSays(flow.add("Reconstruction Scorer", other, patterns).message(), "41", "40");
        assertSays(flow.add("L-Layer Relaxation", kernel, other).refusal(), "41", "40");
        assertSays(flow.add("Hebbian Kernel", flow.patterns(List.of(Pattern.of(3, i -> true),
                Pattern.of(4, i -> true))))
                .refusal(), "Row1", "length 4", "length 3");
    }

    @Test
    public void emptyTableIsRefusedOrPassedOnWithAWarning() {
        Node empty = flow.patterns(List.of());
        assertSays(flow.add("Hebbian Kernel", empty).refusal(), "no patterns", "at least one row");
        assertSays(flow.add("L-Layer Relaxation", kernel, empty).refusal(), "no mixtures");
        Node filter = flow.add("Candidate Filter", empty, dreamed);
        Node scorer = flow.add("Reconstruction Scorer", filter, patterns);
        flow.manager.executeAllAndWaitUntilDone();
        assertSays(filter.message(), "empty");
        assertEquals(0, scorer.out(1).numbers("Found")[0], 0);
    }

    @Test
    public void missingInputsAndColumnsSayWhatToAdd() {
        assertSays(flow.add("Mixture Generator").refusal(), "Connect a table");
        assertSays(flow.add("Pattern Finder").refusal(), "Connect a table of records");
        assertSays(flow.add("Mixture Generator").wire(1, kernel).set("kind", "MINI_BATCH").refusal(), "only Gaussian");
        assertSays(flow.add("Hebbian Kernel", dreamed.out(1)).message(), "Insert a Pattern Encoder");
        assertSays(flow.add("Pattern Decoder", patterns).set("format", "IMAGE").message(), "Set the image width");
        assertSays(flow.add("Parameter Sweep", patterns).message(), "\"Pattern ID\" is not a setting");
    }

    @Test
    public void strengthPastItsBoundIsRefused() {
        Node alike = flow.add("Pattern Generator").set("patternCount", 5, "length", 40, "correlation", 1);
        assertSays(flow.add("Dreaming", flow.add("Hebbian Kernel", alike)).set("method", "ITERATION").refusal(),
                "Set it below 0.25");
    }

    @Test
    public void badValueIsRefusedInTheSettings() {
        Node relaxation = flow.add("L-Layer Relaxation", kernel, patterns);
        assertSays(assertThrows(IllegalStateException.class, () -> relaxation.set("beta", 0)).getMessage(), "above 0");
    }

    @Test
    public void badValueFromAFlowVariableIsRefusedByEveryNumberOfEveryNode() {
        flow.variable(new FlowVariable("bad", -7));
        Map<String, Node> nodes = new HashMap<>();
        Stream.of("layers", "beta", "lambda", "field", "sweeps", "window", "tolerance", "threads", "traceInterval")
                .forEach(key -> nodes.put(key, flow.add("L-Layer Relaxation", kernel, patterns)));
        Stream.of("patternCount", "length", "bias", "correlation")
                .forEach(key -> nodes.put(key, flow.add("Pattern Generator")));
        nodes.putAll(Map.of("quality", flow.add("Example Generator", patterns),
                "mixtureCount", flow.add("Mixture Generator", patterns),
                "epsilon", flow.add("Dreaming", kernel).set("method", "ITERATION"),
                "acceptance", flow.add("Candidate Filter", patterns, dreamed),
                "matchOverlap", flow.add("Reconstruction Scorer", patterns, patterns),
                "maxSteps", flow.add("Kernel Factorizer", kernel),
                "rank", flow.add("Kernel Estimator", patterns),
                "width", flow.add("Pattern Gallery", patterns)));
        nodes.forEach((key, node) -> assertSays(node.bind(key, "bad").refusal(), "is -7", "Set it to"));
    }
}
