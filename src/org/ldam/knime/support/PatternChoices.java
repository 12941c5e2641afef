package org.ldam.knime.support;

import java.util.List;
import java.util.stream.Stream;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.widget.choices.StringChoicesProvider;
import org.ldam.knime.table.PatternColumn;

/** A dialog's list of the bit vector columns at one input. */
public abstract class PatternChoices implements StringChoicesProvider {
    /** The description of such a setting. */
    public static final String HELP = "The bit vector column to read. The default takes the column named Pattern, or "
            + "else the only bit vector column.";

    private final int port;

    PatternChoices(int port) {
        this.port = port;
    }

    @Override
    public List<String> choices(NodeParametersInput input) {
        return Stream.concat(Stream.of(PatternColumn.AUTOMATIC),
                input.getInTableSpec(port).stream().flatMap(spec -> PatternColumn.candidates(spec).stream())).toList();
    }

    public static final class First extends PatternChoices {
        First() {
            super(0);
        }
    }

    public static final class Second extends PatternChoices {
        Second() {
            super(1);
        }
    }

    public static final class Third extends PatternChoices {
        Third() {
            super(2);
        }
    }

    public static final class Fourth extends PatternChoices {
        Fourth() {
            super(3);
        }
    }
}
