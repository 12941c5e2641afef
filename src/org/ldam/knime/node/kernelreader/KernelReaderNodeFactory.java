package org.ldam.knime.node.kernelreader;

import org.knime.core.node.NodeFactory.NodeType;
import org.knime.node.DefaultNodeFactory;
import org.ldam.io.KernelFile;
import org.ldam.kernel.KernelMatrix;
import org.ldam.knime.port.KernelPortObject;
import org.ldam.knime.port.KernelSpec;
import org.ldam.knime.support.Execution;
import org.ldam.knime.support.Nodes;
import org.ldam.knime.support.Setup;
import org.ldam.knime.table.Meaning;

public final class KernelReaderNodeFactory extends DefaultNodeFactory {
    public KernelReaderNodeFactory() {
        super(Nodes.describe("Kernel Reader", "Reads an N×N matrix from a file, as a kernel.", """
                <p>Reads a text file (with commas, semicolons, tabs or spaces) or NumPy's .npy, checks that the matrix
                is a kernel, and factors it. It undoes the usual ways of storing a Hebbian matrix, and says which it
                found. The command line reads files in just the same way.</p>""")
                .ports(ports -> ports
                        .addOutputPort("Kernel", "The kernel.", KernelPortObject.type()))
                .model(Nodes.model(KernelReaderSettings.class, KernelReaderNodeFactory::configure,
                        KernelReaderNodeFactory::execute))
                .nodeType(NodeType.Source).keywords("LDAM", "Hebbian", "matrix", "CSV", "NumPy", "npy"));
    }

    private static void configure(KernelReaderSettings settings, Setup setup) {
        settings.requireFile();
        setup.output(0, new KernelSpec(settings.kind.kind(), Meaning.UNKNOWN));
    }

    private static void execute(KernelReaderSettings settings, Execution execution) {
        KernelMatrix.Factored factored = KernelFile.read(settings.file(), settings.kind.kind(), settings.layout(),
                execution.progress());
        execution.warn(factored.notes());
        execution.output(0, new KernelPortObject(factored.kernel(),
                Meaning.ofLength(factored.kernel().length()).withWidth(settings.width)));
    }
}
