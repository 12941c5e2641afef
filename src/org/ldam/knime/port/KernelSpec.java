package org.ldam.knime.port;

import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import javax.swing.JComponent;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.port.PortObjectSpecZipInputStream;
import org.knime.core.node.port.PortObjectSpecZipOutputStream;
import org.ldam.core.BadInputException;
import org.ldam.kernel.KernelKind;
import org.ldam.knime.table.Meaning;

/** What is known of a kernel before its node has run. */
public record KernelSpec(KernelKind kind, Meaning meaning) implements PortObjectSpec {
    /** Throws unless the kernel is of one of the kinds. */
    public KernelSpec require(String remedy, KernelKind... kinds) {
        if (!List.of(kinds).contains(kind)) {
            throw BadInputException.of("This node needs a %s kernel, but this one is %s. %s",
                    Arrays.stream(kinds).map(KernelKind::word).collect(Collectors.joining(" or ")), kind.word(),
                    remedy);
        }
        return this;
    }

    @Override
    public JComponent[] getViews() {
        return new JComponent[0];
    }

    /** Stores the spec as one JSON object: its format's version, the kind, and the meaning's properties. */
    public static final class Serializer extends PortObjectSpecSerializer<KernelSpec> {
        private static final int VERSION = 1;

        @Override
        public void savePortObjectSpec(KernelSpec spec, PortObjectSpecZipOutputStream out) throws IOException {
            JsonObject json = new JsonObject();
            json.addProperty("version", VERSION);
            json.addProperty("kind", spec.kind().name());
            spec.meaning().properties().forEach(json::addProperty);
            out.putNextEntry(new ZipEntry("spec.json"));
            out.write(json.toString().getBytes(StandardCharsets.UTF_8));
        }

        @Override
        public KernelSpec loadPortObjectSpec(PortObjectSpecZipInputStream in) throws IOException {
            in.getNextEntry();
            String text = new String(in.readAllBytes(), StandardCharsets.UTF_8);
            try {
                JsonObject json = JsonParser.parseString(text).getAsJsonObject();
                UnaryOperator<String> property = key -> json.has(key) ? json.get(key).getAsString() : "";
                if (Integer.parseInt(property.apply("version")) > VERSION) {
                    throw new IOException("The kernel was saved by a newer LDAM. Update the extension.");
                }
                return new KernelSpec(KernelKind.valueOf(property.apply("kind")), Meaning.fromProperties(property));
            } catch (JsonParseException | IllegalStateException | IllegalArgumentException e) {
                throw new IOException("The stored kernel's spec is damaged. Reset its node and run it again.", e);
            }
        }
    }
}
