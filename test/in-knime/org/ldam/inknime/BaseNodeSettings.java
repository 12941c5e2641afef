package org.ldam.inknime;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.knime.core.data.DataType;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.IntCell;
import org.knime.core.data.def.StringCell;
import org.knime.core.node.NodeSettings;

/** The settings of knime-base's nodes that are more than a value under a key. */
final class BaseNodeSettings {
    private static final Map<String, DataType> TYPES = Map.of("int", IntCell.TYPE, "double", DoubleCell.TYPE, "string",
            StringCell.TYPE);
    private static final Map<String, String> AGGREGATIONS = Map.of("mean", "Mean_V4.6", "sum", "Sum_V2.5.2",
            "deviation", "Standard deviation");

    private BaseNodeSettings() {
    }

    /** Fills a Table Creator from columns such as "layers int", and rows of values between spaces. */
    static void table(NodeSettings model, JsonObject table) {
        String[] columns = new Gson().fromJson(table.get("columns"), String[].class);
        String[] values = String.join(" ", new Gson().fromJson(table.get("rows"), String[].class)).split(" ");
        model.addIntArray("rowIndices", IntStream.range(0, values.length).map(i -> i / columns.length).toArray());
        model.addIntArray("columnIndices", IntStream.range(0, values.length).map(i -> i % columns.length).toArray());
        model.addStringArray("values", values);
        for (int c = 0; c < columns.length; c++) {
            String[] nameAndType = columns[c].split(" ");
            NodeSettings column = SettingsTree.child(SettingsTree.child(model, "columnProperties"),
                    Integer.toString(c));
            column.addBoolean("UserSetValues", true);
            column.addString("MissValuePattern", "");
            column.addBoolean("ReadPossValsFromFile", false);
            column.addString("ColumnName", nameAndType[0]);
            column.addDataType("ColumnClass", TYPES.get(nameAndType[1]));
        }
    }

    /** Fills a GroupBy from entries such as "mean double Found". */
    static void aggregate(NodeSettings model, JsonArray entries) {
        List<String[]> parts = entries.asList().stream().map(entry -> entry.getAsString().split(" ", 3)).toList();
        NodeSettings columns = SettingsTree.child(model, "aggregationColumn");
        columns.addStringArray("aggregationMethod",
                parts.stream().map(part -> AGGREGATIONS.get(part[0])).toArray(String[]::new));
        columns.addDataTypeArray("columnTypes", parts.stream().map(part -> TYPES.get(part[1]))
                .toArray(DataType[]::new));
        columns.addStringArray("columnNames", parts.stream().map(part -> part[2]).toArray(String[]::new));
        columns.addBooleanArray("inclMissingVals", new boolean[parts.size()]);
    }
}
