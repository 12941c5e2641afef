package org.ldam.view;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ldam.core.BadInputException;

/**
 * The data of one view: a title and a list of blocks, each drawn by the script of its type. Immutable.
 *
 * <p>Saved workflows hold its JSON, so a block's keys keep their meaning. Add keys, or raise the version.
 */
public final class Panel {
    private static final int VERSION = 1;

    private final String title;
    private final JsonArray blocks;

    private Panel(String title, JsonArray blocks) {
        this.title = title;
        this.blocks = blocks;
    }

    static Panel of(String title, List<Json> blocks) {
        return new Panel(title, Json.array(blocks));
    }

    /** Reads what {@link #toJson} wrote, in this release or an earlier one. */
    public static Panel fromJson(String json) {
        String damaged = "The view's saved data are damaged. Run the node again.";
        try {
            if (!(JsonParser.parseString(json) instanceof JsonObject saved && saved.has("version")
                    && saved.has("title") && saved.get("blocks") instanceof JsonArray blocks
                    && blocks.asList().stream().allMatch(JsonElement::isJsonObject))) {
                throw new BadInputException(damaged);
            }
            if (saved.get("version").getAsInt() > VERSION) {
                throw new BadInputException("A newer release of LDAM saved this view. Update, or run the node again.");
            }
            return new Panel(saved.get("title").getAsString(), blocks);
        } catch (JsonParseException | IllegalStateException | UnsupportedOperationException | NumberFormatException e) {
            throw new BadInputException(damaged, e);
        }
    }

    public String title() {
        return title;
    }

    /** The same blocks under another title. */
    public Panel titled(String other) {
        return new Panel(other, blocks);
    }

    public String toJson() {
        JsonObject json = new JsonObject();
        json.addProperty("version", VERSION);
        json.addProperty("title", title);
        json.add("blocks", blocks);
        return json.toString();
    }

    /** The blocks as part of a larger panel. A single block carries the title, and several get a heading. */
    List<Json> asPart() {
        List<Json> copies = new ArrayList<>();
        blocks.forEach(block -> copies.add(new Json(block.getAsJsonObject().deepCopy())));
        if (title.isEmpty()) {
            return copies;
        }
        if (copies.size() == 1 && !copies.get(0).has("title")) {
            copies.get(0).put("title", title);
        } else {
            copies.add(0, Json.block("heading").put("text", title));
        }
        return copies;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Panel that && toJson().equals(that.toJson());
    }

    @Override
    public int hashCode() {
        return toJson().hashCode();
    }
}
