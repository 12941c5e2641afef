package org.ldam.inknime;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertSame;
import static org.junit.Assert.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.After;
import org.junit.Test;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.port.inactive.InactiveBranchPortObject;
import org.ldam.core.Progress;
import org.ldam.dynamics.Coupling;
import org.ldam.dynamics.Hardware;
import org.ldam.dynamics.Model;
import org.ldam.dynamics.Outcome;
import org.ldam.dynamics.Readout;
import org.ldam.dynamics.Relaxation;
import org.ldam.dynamics.Relaxed;
import org.ldam.dynamics.Schedule;
import org.ldam.dynamics.Tracing;
import org.ldam.io.Coding;
import org.ldam.io.PatternFile;
import org.ldam.kernel.Kernel;
import org.ldam.knime.table.Columns;
import org.ldam.mixtures.Mixer;
import org.ldam.mixtures.Mixture;
import org.ldam.patterns.Examples;
import org.ldam.patterns.Pattern;
import org.ldam.patterns.RandomPatterns;
import org.ldam.score.Match;
import org.ldam.score.Scorer;

/** The nodes against the library and the command line. */
public class PipelineTest {
    private final Flow flow = Flow.create();
    private final Pipeline nodes = Pipeline.in(flow);
    private final List<Pattern> patterns = RandomPatterns.rademacher(Pipeline.COUNT, Pipeline.LENGTH, Pipeline.SEED);

    @After
    public void close() {
        flow.close();
    }

    /** Runs the packaged command line, and returns the patterns that it wrote. */
    private List<Pattern> reconstruct(String source, List<Pattern> rows, String options) throws Exception {
        Path folder = Flow.temporaryFolder();
        PatternFile.write(folder.resolve("in.csv"), rows);
        CommandLine.run(folder, "reconstruct " + source + " in.csv --out out.csv " + options);
        return PatternFile.read(folder.resolve("out.csv"), Coding.AUTO, Progress.NONE).rows();
    }

    @Test
    public void nodesAndCommandLineKeepTheSamePatterns() throws Exception {
        flow.run();
        assertEquals(patterns, nodes.patterns().patterns());
        assertEquals(Pipeline.COUNT, nodes.scorer().out(1).numbers("Recovered")[0], 0);
        assertEquals(reconstruct("--patterns", patterns, "--method paper --layers 3 --sweeps 300 --mixture-count 12 "
                + "--seed 7"), nodes.filter().patterns());
    }

    @Test
    public void finderAndFactorizerGiveTheCommandLinesPatterns() throws Exception {
        Node records = flow.add("Example Generator", nodes.patterns()).set("examples", 60, "quality", 0.6);
        Node fromKernel = flow.add("Pattern Finder").wire(1, nodes.kernel());
        Node fromRecords = flow.add("Pattern Finder", records);
        Node factorizer = flow.add("Kernel Factorizer", nodes.kernel());
        flow.run();
        assertEquals(new Examples(60, 0.6, 1).of(patterns), records.patterns());
        assertEquals(reconstruct("--patterns", patterns, ""), fromKernel.patterns());
        assertEquals(reconstruct("--records", records.patterns(), ""), fromRecords.patterns());
        assertEquals(reconstruct("--patterns", patterns, "--method joint"), factorizer.patterns());
        assertEquals(Pipeline.COUNT,
                Scorer.of(patterns).score(factorizer.patterns(), List.of(), List.of(), Progress.NONE).exact());
        assertEquals(List.of("true"), factorizer.out(1).texts("Certified"));
        assertEquals("certified", fromKernel.texts("Trust").get(0));
    }

    @Test
    public void specsAreKnownBeforeTheNodesRun() {
        List<Port> tables = flow.nodes().stream().flatMap(node -> node.outputs().stream())
                .filter(port -> !port.node().equals(nodes.kernel()) && !port.equals(nodes.dreaming().out(0))).toList();
        List<List<String>> before = tables.stream().map(Port::columnNames).toList();
        flow.run();
        assertEquals(before, tables.stream().map(Port::columnNames).toList());
        assertEquals(List.of("Mixture ID", "Layer", "Pattern", "Sweeps", "Ending", "Score", "Reason", "Duplicate of"),
                nodes.filter().out(1).columnNames());
    }

    @Test
    public void everyRelaxationSettingReachesTheEngine() {
        nodes.relaxation().set("layers", 2, "beta", 3.5, "lambda", 0.3, "field", 0.15, "coupling", "LINEAR", "readout",
                "TIME_AVERAGE", "untilStationary", true, "window", 40, "tolerance", 0.05, "tracedMixtures", 1,
                "traceInterval", 50, "backend", "PLAIN", "threads", 3);
        flow.run();
        Kernel kernel = Kernel.hebbian(patterns);
        Model model = new Model(2, 3.5, 0.3, 0.15, Coupling.LINEAR);
        Relaxed expected = new Relaxation(model, new Schedule(Pipeline.SWEEPS, true, 40, 0.05), Readout.TIME_AVERAGE,
                new Tracing(1, 50), Pipeline.SEED).run(kernel, Mixture.numbered(nodes.mixtures().patterns()),
                Hardware.AUTO, Progress.NONE);
        assertEquals(expected.candidates(), nodes.relaxation().patterns());

        Outcome first = expected.outcomes().get(0);
        Port trace = nodes.relaxation().out(1);
        assertEquals(first.trace().stream().flatMap(at -> at.states().stream()).toList(), trace.patterns());
        assertEquals(model.energies(kernel.spectrum(Progress.NONE), first.mixture().state(),
                first.trace().get(1).states())[1], trace.numbers("Energy")[3], 1e-9);
        assertEquals(Match.of(trace.patterns().get(3), patterns).quality(), trace.numbers("Best reference overlap")[3],
                0);
    }

    @Test
    public void startingStatesAreMatchedByMixtureAndLayer() {
        // Sorted by score, the rejected rows are in neither the mixtures' order nor the layers'.
        nodes.filter().set("acceptance", 1, "sign", "AS_FOUND");
        Node again = Pipeline.relaxation(flow, nodes.kernel(), nodes.mixtures()).wire(2, nodes.filter().out(1))
                .set("tracedMixtures", Pipeline.MIXTURES);
        flow.run();
        double[] sweeps = again.out(1).numbers("Sweep");
        assertEquals(nodes.relaxation().patterns(), IntStream.range(0, sweeps.length).filter(row -> sweeps[row] == 0)
                .mapToObj(again.out(1).patterns()::get).toList());
    }

    @Test
    public void mixturesOfEveryKindAreTheLibrarys() {
        Node batches = flow.add("Mixture Generator", nodes.patterns()).set("kind", "MINI_BATCH", "batchSize", 4);
        Node spurious = flow.add("Mixture Generator", nodes.patterns()).set("kind", "SPURIOUS", "rows", "2, 4,6");
        flow.run();
        assertEquals(Mixer.miniBatch(patterns, 4).draw(49, 1).state(), batches.patterns().get(49));
        assertEquals(Pattern.of(Pipeline.LENGTH,
                i -> patterns.get(1).sign(i) + patterns.get(3).sign(i) + patterns.get(5).sign(i) > 0),
                spurious.patterns().get(0));
    }

    @Test
    public void matrixOfAKernelGivesThatKernelBackEvenWithoutItsDiagonal() {
        nodes.patterns().set("length", 60);
        Node matrix = flow.add("Kernel to Table", nodes.kernel()).set("zeroDiagonal", true);
        Node back = flow.add("Kernel from Matrix", matrix);
        flow.run();
        assertEquals(0, matrix.numbers("x1")[0], 0);
        assertArrayEquals(nodes.kernel().kernel().row(7), back.kernel().row(7), 1e-12);
        assertTrue(back.message(), back.message().contains("diagonal"));
    }

    @Test
    public void confusionMatrixAccountsForEveryCandidate() {
        flow.run();
        Port confusion = nodes.scorer().out(2);
        assertEquals(Pipeline.MIXTURES * Pipeline.LAYERS, Arrays.stream(confusion.numbers("Patterns")).sum()
                + Arrays.stream(confusion.numbers("Spurious")).sum(), 0);
        assertEquals(nodes.filter().out(1).texts("Reason").stream().filter("Low score"::equals).count(),
                confusion.numbers("Patterns")[1] + confusion.numbers("Spurious")[1], 0);
    }

    @Test
    public void estimatedKernelsThresholdIsTheFiltersDefaultAndRecordsMatchTheirSources() {
        Node records = flow.add("Example Generator", nodes.patterns()).set("examples", 40, "quality", 0.4);
        Node estimator = flow.add("Kernel Estimator", records);
        Node own = flow.add("Candidate Filter", nodes.patterns(), estimator).set("acceptance", 0.99);
        Node fixed = flow.add("Candidate Filter", nodes.patterns(), estimator).set("acceptance", 0.99,
                "useKernelThreshold", false);
        Node matcher = flow.add("Pattern Matcher", records, nodes.patterns());
        flow.run();
        assertEquals(List.of(Pipeline.COUNT, 0), List.of(own.rows().size(), fixed.rows().size()));
        assertEquals(records.texts("Pattern ID").stream().map("Row"::concat).toList(), matcher.texts("Best pattern"));
    }

    @Test
    public void pureNoiseGivesNoKernelAndSaysSo() {
        Node estimator = flow.add("Kernel Estimator", flow.add("Pattern Generator")
                .set("patternCount", 400, "length", 200));
        flow.run();
        assertSame(InactiveBranchPortObject.INSTANCE, estimator.object());
        assertTrue(estimator.message(), estimator.message().contains("nothing"));
    }

    @Test
    public void sweepNodeGivesTheCommandLinesRows() throws Exception {
        Node sweep = flow.add("Parameter Sweep", flow.table(new DataTableSpec(Columns.whole("length"),
                Columns.whole("Pattern count"), Columns.whole("sweeps")),
                        List.of(List.of(200, 3, 50), List.of(200, 9, 50))))
                .set("repetitions", 2);
        flow.run();
        Path folder = Flow.temporaryFolder();
        CommandLine.run(folder, "sweep --grid length=200 --grid pattern-count=3,9 --grid sweeps=50 --repetitions 2 "
                + "--method paper --out rows.csv");
        List<List<String>> file = Files.readAllLines(folder.resolve("rows.csv")).stream()
                .map(line -> List.of(line.split(",", -1))).toList();
        assertEquals(file.get(0), sweep.columnNames());
        assertEquals(file.stream().skip(1).map(row -> row.get(file.get(0).indexOf("seed"))).toList(),
                sweep.texts("seed"));
        assertArrayEquals(file.stream().skip(1).mapToDouble(row -> Double.parseDouble(row.get(file.get(0)
                .indexOf("found"))))
                .toArray(), sweep.numbers("found"), 0);
    }
}
