package org.ldam.inknime;

import static org.junit.Assert.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.knime.core.node.NodeSettings;

/** Edits a node's settings by paths such as {@code settings/file_selection/path/path}. */
final class SettingsTree {
    private SettingsTree() {
    }

    /** The setting must exist, so that a misspelt key cannot pass. It keeps its type. */
    static void set(NodeSettings node, String path, Object value) {
        NodeSettings parent = Attempt.get(() -> node.getNodeSettings("model"));
        List<String> keys = List.of(path.split("/"));
        for (String key : keys.subList(0, keys.size() - 1)) {
            NodeSettings outer = parent;
            parent = Attempt.get(() -> outer.getNodeSettings(key));
        }
        String key = keys.get(keys.size() - 1);
        if (key.equals("file_system_specifier")) {
            // A local path has no such key, and a relative one needs it.
            parent.addString(key, "");
        }
        assertTrue(path + " is not among " + parent.keySet(), parent.containsKey(key));
        switch (parent.getEntry(key).getType()) {
            case xint -> parent.addInt(key, ((Number) value).intValue());
            case xlong -> parent.addLong(key, ((Number) value).longValue());
            case xdouble -> parent.addDouble(key, ((Number) value).doubleValue());
            case xboolean -> parent.addBoolean(key, (Boolean) value);
            case xstring -> parent.addString(key, (String) value);
            default -> addArray(parent, key, (List<?>) value);
        }
    }

    private static void addArray(NodeSettings parent, String key, List<?> values) {
        if (!values.isEmpty() && values.get(0) instanceof Number) {
            parent.addIntArray(key, values.stream().mapToInt(value -> ((Number) value).intValue()).toArray());
        } else if (!values.isEmpty() && values.get(0) instanceof Boolean) {
            boolean[] flags = new boolean[values.size()];
            IntStream.range(0, flags.length).forEach(i -> flags[i] = (Boolean) values.get(i));
            parent.addBooleanArray(key, flags);
        } else {
            parent.addStringArray(key, values.toArray(String[]::new));
        }
    }

    static void bind(NodeSettings node, String path, String variable) {
        NodeSettings variables = child(node, "variables");
        variables.addString("version", "V_2019_09_13");
        NodeSettings leaf = child(variables, "tree");
        for (String key : path.split("/")) {
            leaf = child(leaf, key);
        }
        leaf.addString("used_variable", variable);
        leaf.addString("exposed_variable", null);
    }

    static NodeSettings child(NodeSettings parent, String key) {
        return Attempt.get(() -> parent.containsKey(key) ? parent.getNodeSettings(key)
                : (NodeSettings) parent.addNodeSettings(key));
    }
}
