package org.ldam.view;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import org.ldam.patterns.Pattern;
import org.ldam.patterns.Shape;

/** A JSON object under construction, which knows how the scripts expect numbers and patterns. */
final class Json {
    private static final MathContext DIGITS = new MathContext(9);
    private static final double LARGEST_WHOLE = 1e15;

    private final JsonObject object;

    Json() {
        this(new JsonObject());
    }

    Json(JsonObject object) {
        this.object = object;
    }

    /** A block, for the script that has registered this type. */
    static Json block(String type) {
        return new Json().put("type", type);
    }

    static JsonArray array(List<?> values) {
        JsonArray array = new JsonArray();
        values.forEach(value -> array.add(element(value)));
        return array;
    }

    boolean has(String key) {
        return object.has(key);
    }

    /** Takes a string, boolean, number, pattern, shape or object; an array of doubles; or a list of any of these. */
    Json put(String key, Object value) {
        object.add(key, element(value));
        return this;
    }

    private static JsonElement element(Object value) {
        if (value instanceof Json json) {
            return json.object;
        } else if (value instanceof String text) {
            return new JsonPrimitive(text);
        } else if (value instanceof Boolean flag) {
            return new JsonPrimitive(flag);
        } else if (value instanceof Number number) {
            return number(number.doubleValue());
        } else if (value instanceof Pattern pattern) {
            return new JsonPrimitive(base64(pattern));
        } else if (value instanceof Shape shape) {
            return new Json().put("width", shape.width()).put("height", shape.height()).object;
        } else if (value instanceof Optional<?> optional) {
            return optional.isPresent() ? element(optional.get()) : JsonNull.INSTANCE;
        } else if (value instanceof double[] numbers) {
            return array(Arrays.stream(numbers).boxed().toList());
        }
        return array((List<?>) value);
    }

    /** JSON has no NaN and no infinity. They become null, which a chart leaves out. */
    private static JsonElement number(double value) {
        if (!Double.isFinite(value)) {
            return JsonNull.INSTANCE;
        }
        return value == Math.rint(value) && Math.abs(value) < LARGEST_WHOLE ? new JsonPrimitive((long) value)
                : new JsonPrimitive(new BigDecimal(value).round(DIGITS).stripTrailingZeros());
    }

    /** Entry i is bit i mod 8 of byte i / 8. */
    private static String base64(Pattern pattern) {
        long[] words = pattern.words();
        ByteBuffer bytes = ByteBuffer.allocate(words.length * Long.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asLongBuffer().put(words);
        return Base64.getEncoder().encodeToString(Arrays.copyOf(bytes.array(), (pattern.length() + 7) / Byte.SIZE));
    }
}
