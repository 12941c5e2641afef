package org.ldam.knime.port;

import java.io.IOException;
import java.util.zip.ZipEntry;
import javax.swing.JComponent;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.port.PortObjectZipInputStream;
import org.knime.core.node.port.PortObjectZipOutputStream;
import org.knime.core.node.port.PortType;
import org.knime.core.node.port.PortTypeRegistry;
import org.ldam.core.BadInputException;
import org.ldam.io.KernelCodec;
import org.ldam.kernel.Kernel;
import org.ldam.knime.table.Meaning;

/** A kernel on its way from one node to another. */
public final class KernelPortObject implements PortObject {
    private final Kernel kernel;
    private final KernelSpec spec;

    public KernelPortObject(Kernel kernel, Meaning meaning) {
        this.kernel = kernel;
        spec = new KernelSpec(kernel.kind(), meaning.fitted(kernel.length()));
    }

    public static PortType type() {
        return PortTypeRegistry.getInstance().getPortType(KernelPortObject.class, false);
    }

    public static PortType optionalType() {
        return PortTypeRegistry.getInstance().getPortType(KernelPortObject.class, true);
    }

    public Kernel kernel() {
        return kernel;
    }

    @Override
    public KernelSpec getSpec() {
        return spec;
    }

    @Override
    public String getSummary() {
        return "Kernel (" + kernel.kind().word() + "), " + kernel.length() + " × " + kernel.length();
    }

    @Override
    public JComponent[] getViews() {
        return new JComponent[0];
    }

    /** Stores the kernel in {@link KernelCodec}'s format. */
    public static final class Serializer extends PortObjectSerializer<KernelPortObject> {
        @Override
        public void savePortObject(KernelPortObject object, PortObjectZipOutputStream out, ExecutionMonitor monitor)
                throws IOException {
            out.putNextEntry(new ZipEntry("kernel.bin"));
            KernelCodec.write(object.kernel, out);
        }

        @Override
        public KernelPortObject loadPortObject(PortObjectZipInputStream in, PortObjectSpec spec,
                ExecutionMonitor monitor) throws IOException {
            in.getNextEntry();
            try {
                return new KernelPortObject(KernelCodec.read(in), ((KernelSpec) spec).meaning());
            } catch (BadInputException e) {
                throw new IOException(e.reason(), e);
            }
        }
    }
}
