package org.ldam.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.ldam.core.BadInputException;
import org.ldam.io.AtomicFile;
import org.ldam.sweep.Column;
import org.ldam.sweep.Result;
import org.ldam.sweep.Run;
import org.ldam.sweep.Sweep;

/**
 * A sweep's results, which are also its journal. A row is appended when its run ends, and counts once its line break
 * is there. At the end the rows are sorted, so the file does not show how it came about.
 */
final class SweepFile implements AutoCloseable {
    private static final long MOST_BYTES = 1L << 30;

    private final Path file;
    private final Sweep sweep;
    private final List<Column> columns;
    private final String header;
    private final SweepStamp stamp;
    private final Map<Run, Result> done = new HashMap<>();
    /** The runs, by the cells in front of their measures. */
    private final Map<List<String>, Run> planned = new LinkedHashMap<>();
    private final int keyCells;
    /** After a failed write, a further row would bury a torn one in the middle of the file. */
    private boolean torn;

    private SweepFile(Path file, Sweep sweep, List<Column> columns, SweepStamp stamp) {
        this.file = file;
        this.sweep = sweep;
        this.columns = columns;
        this.stamp = stamp;
        header = columns.stream().map(Column::name).collect(Collectors.joining(","));
        List<Column> key = columns.stream().takeWhile(column -> !Sweep.isMeasure(column)).toList();
        keyCells = key.size();
        sweep.runs().forEach(run -> planned.put(new Result(run, Map.of(), List.of()).texts(key), run));
    }

    /**
     * Locks the file and takes up its rows. A file that is refused is left as it was.
     *
     * @param extend whether the file may be that of a smaller sweep, all of whose rows this one has too
     */
    static SweepFile open(Path file, Sweep sweep, List<Column> columns, boolean extend) {
        AtomicFile.checkWritable(file);
        try {
            if (Files.exists(file) && !Files.isRegularFile(file)) {
                throw new BadInputException("A sweep reads its output back, so it needs a file. Choose another --out.");
            }
            SweepFile opened = new SweepFile(file, sweep, columns, new SweepStamp(file));
            try {
                opened.resume(extend);
            } catch (IOException | RuntimeException e) {
                opened.close();
                throw e;
            }
            return opened;
        } catch (IOException e) {
            throw fault(file, e);
        } catch (BadInputException e) {
            throw e.at(file);
        }
    }

    int done() {
        return done.size();
    }

    Sweep remaining() {
        return sweep.without(done.keySet());
    }

    /** Takes one call at a time. */
    void append(Result result) {
        if (torn) {
            throw fault(file, new IOException("an earlier row could not be written"));
        }
        // A file that has vanished is not created again, without its header.
        try (OutputStream out = Files.newOutputStream(file, StandardOpenOption.WRITE, StandardOpenOption.APPEND)) {
            out.write(line(result));
        } catch (IOException e) {
            torn = true;
            throw fault(file, e);
        }
        done.put(result.run(), result);
    }

    /** Sorts the file, and returns its rows. */
    List<Result> finish() {
        List<Result> results = sweep.runs().stream().map(done::get).filter(Objects::nonNull).toList();
        AtomicFile.write(file, out -> {
            out.write((header + "\n").getBytes(StandardCharsets.UTF_8));
            for (Result result : results) {
                out.write(line(result));
            }
        });
        return results;
    }

    @Override
    public void close() {
        try {
            stamp.close();
        } catch (IOException e) {
            throw fault(file, e);
        }
    }

    private void resume(boolean extend) throws IOException {
        if (Files.exists(file)) {
            readRows();
        }
        SweepStamp.Identity ours = SweepStamp.Identity.of(planned.keySet().stream().map(key -> String.join(",", key)),
                sweep.kernel().stream());
        SweepStamp.Identity theirs = stamp.read();
        if (!done.isEmpty() && !theirs.kernel().equals(ours.kernel()) && sweep.kernel().isPresent()) {
            throw new BadInputException("Its rows are not known to come from this kernel. Choose another --out.");
        }
        // A file that was copied has no stamp, and is judged by its rows alone.
        if (!done.isEmpty() && !extend && !theirs.runs().isEmpty() && !theirs.runs().equals(ours.runs())) {
            throw new BadInputException("It was made by another grid or number of repetitions. Choose another --out, "
                    + "or add --extend to keep its rows and compute the rest.");
        }
        stamp.write(ours);
        finish();
    }

    private void readRows() throws IOException {
        String text = Files.size(file) > MOST_BYTES ? "?"
                : new String(Files.readAllBytes(file), StandardCharsets.UTF_8).replaceFirst("^\uFEFF", "");
        List<String> lines = text.substring(0, text.lastIndexOf('\n') + 1).lines().toList();
        if (lines.isEmpty() ? !header.startsWith(text) : !lines.get(0).equals(header)) {
            throw new BadInputException("It exists, and its header is not this sweep's. Choose another --out, or "
                    + "delete it.");
        }
        for (int n = 1; n < lines.size(); n++) {
            try {
                if (!lines.get(n).isBlank()) {
                    readRow(List.of(lines.get(n).split(",", -1)));
                }
            } catch (BadInputException e) {
                throw e.at("line " + (n + 1));
            }
        }
    }

    private void readRow(List<String> cells) {
        if (cells.size() != columns.size()) {
            throw BadInputException.of("The row has %d cells instead of %d. Delete it, and it is computed again.",
                    cells.size(), columns.size());
        }
        Run run = planned.get(cells.subList(0, keyCells));
        if (run == null) {
            throw BadInputException.of("The row was made %s. Choose another --out, or repeat the command that made "
                    + "it.", difference(cells));
        }
        Result result = Result.parse(run, columns, cells);
        Result earlier = done.put(run, result);
        if (earlier != null && !earlier.equals(result)) {
            throw new BadInputException("An earlier row has other results for the same run. Delete both.");
        }
    }

    /** The key's cells are the setting, the method, the repetition and the seed: the first that no run shares. */
    private String difference(List<String> cells) {
        if (!shared(cells, columns.indexOf(Column.METHOD))) {
            return "by another grid";
        }
        if (!shared(cells, columns.indexOf(Column.REPETITION))) {
            return "by another --method";
        }
        return shared(cells, columns.indexOf(Column.SEED)) ? "with another --seed" : "with more --repetitions";
    }

    private boolean shared(List<String> cells, int count) {
        return planned.keySet().stream().anyMatch(key -> key.subList(0, count).equals(cells.subList(0, count)));
    }

    private byte[] line(Result result) {
        return (String.join(",", result.texts(columns)) + "\n").getBytes(StandardCharsets.UTF_8);
    }

    private static BadInputException fault(Path file, IOException cause) {
        return new BadInputException("The file cannot be used (" + cause + "). Mend that, and run the command again "
                + "to resume.", cause).at(file);
    }
}
