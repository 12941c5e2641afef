package org.ldam.knime.support;

import java.util.ArrayList;
import java.util.List;
import org.ldam.knime.table.Meaning;
import org.ldam.patterns.Pattern;
import org.ldam.view.Gallery;
import org.ldam.view.Panels;

/** The view of a node that reads patterns: how they were read, and the first few of them. */
public final class Preview {
    private static final int ROWS = 100;

    private final Meaning meaning;
    private final List<String> keys = new ArrayList<>();
    private final List<Pattern> patterns = new ArrayList<>();

    public Preview(Meaning meaning) {
        this.meaning = meaning;
    }

    public void add(String key, Pattern pattern) {
        if (keys.size() < ROWS) {
            keys.add(key);
            patterns.add(pattern);
        }
    }

    /** Filled-in and skipped cells change the data, so the note about them is a warning too. */
    public void show(List<String> notes, Execution execution) {
        execution.log(notes);
        execution.warn(notes.stream().filter(note -> note.contains(" missing")).toList());
        execution.show(Panels.group("Patterns", List.of(Panels.text("How they were read", notes),
                Panels.gallery(List.of(new Gallery.Table("The first rows", keys, patterns, meaning.shape()))))));
    }
}
