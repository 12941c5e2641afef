package org.ldam.knime.node.patterngenerator;

import org.knime.core.data.DataTableSpec;
import org.knime.core.node.NodeFactory.NodeType;
import org.knime.node.DefaultNodeFactory;
import org.ldam.knime.support.Execution;
import org.ldam.knime.support.Nodes;
import org.ldam.knime.table.Columns;
import org.ldam.knime.table.Meaning;
import org.ldam.knime.table.PatternList;
import org.ldam.patterns.Glyphs;

public final class PatternGeneratorNodeFactory extends DefaultNodeFactory {
    public PatternGeneratorNodeFactory() {
        super(Nodes.describe("Pattern Generator", "Makes random patterns, or images of digits and letters.", """
                <p>A pattern is a row of N signs, each +1 or −1. It is stored as a bit vector, in which a set bit is
                +1. Use this node to try a method on patterns that you know: hide them in a Hebbian Kernel, recover
                them, and compare the result with them in a Reconstruction Scorer.</p>""")
                .ports(ports -> ports
                        .addOutputTable("Patterns", "A pattern a row, with its Pattern ID."))
                .model(Nodes.model(PatternGeneratorSettings.class,
                        (settings, setup) -> setup.output(0, spec(settings)), PatternGeneratorNodeFactory::execute))
                .nodeType(NodeType.Source).keywords("LDAM", "Hopfield", "Rademacher", "digits"));
    }

    private static DataTableSpec spec(PatternGeneratorSettings settings) {
        return settings.kind == PatternGeneratorSettings.Kind.RANDOM
                ? PatternList.spec(Meaning.ofLength(settings.length))
                : PatternList.spec(Meaning.ofImage(settings.shape()), Columns.text("Character"));
    }

    private static void execute(PatternGeneratorSettings settings, Execution execution) {
        boolean random = settings.kind == PatternGeneratorSettings.Kind.RANDOM;
        int count = random ? settings.patternCount : settings.characters.length();
        execution.write(0, spec(settings), table -> {
            for (int id = 0; id < count; id++) {
                execution.progress().report((double) id / count);
                if (random) {
                    table.add(id, settings.random().pattern(id));
                } else {
                    String character = settings.characters.substring(id, id + 1);
                    table.add(id, Glyphs.draw(character, settings.shape()).get(0), character);
                }
            }
        });
    }
}
