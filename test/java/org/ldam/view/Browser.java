package org.ldam.view;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.Assume;

/**
 * Shows pages in headless Chromium, one at a time. Starting it is the costly part, so a test class should share one.
 * With {@code -Dldam.screenshots=FOLDER}, {@link #keepScreenshot} saves pictures there.
 */
public final class Browser implements AutoCloseable {
    private static final int WIDTH = 1200;
    private static final int HEIGHT = 800;

    private final List<String> errors = new CopyOnWriteArrayList<>();
    private final List<String> requests = new CopyOnWriteArrayList<>();
    private final Chromium chromium;
    private final DevTools tools;
    private volatile int context;
    private volatile boolean loaded;
    private int pages;

    /**
     * The page as it stands.
     *
     * @param dom the HTML that the scripts built
     * @param text what a reader sees, the words in charts included
     * @param errors exceptions, console errors, breaches of the page's policy, dialogs, and the problems that it shows
     * @param requests every address that it asked for, apart from its own
     */
    public record Rendered(String dom, String text, List<String> errors, List<String> requests) {
    }

    private Browser(Chromium chromium) throws IOException {
        this.chromium = chromium;
        tools = new DevTools(chromium.address(), this::hear);
        List.of("Page", "Runtime", "Log", "Network").forEach(domain -> tools.call(domain + ".enable", Map.of()));
        resize(WIDTH, HEIGHT);
    }

    /** Starts Chromium, or skips the test with a notice if there is none on the PATH. */
    public static Browser start() throws IOException {
        Optional<Path> program = Chromium.find();
        if (program.isEmpty()) {
            System.err.println("Skipped: the views' tests need chromium on the PATH.");
        }
        Assume.assumeTrue("There is no chromium on the PATH.", program.isPresent());
        Chromium chromium = new Chromium(program.get());
        try {
            return new Browser(chromium);
        } catch (IOException | RuntimeException | AssertionError e) {
            chromium.close();
            throw e;
        }
    }

    /** Opens a page from a file, as a user opens a report. */
    public Rendered open(String html) throws IOException {
        return load(write(html));
    }

    /**
     * Holds the page in a frame and answers its messages, as KNIME does.
     *
     * @param initialData exactly what KNIME's InitialDataService returned, envelope and all
     */
    public Rendered openInKnime(String html, String initialData) throws IOException {
        return openInKnime(html, initialData, true);
    }

    /** KNIME sends the data with the view's configuration, or else when the page calls for them. */
    Rendered openInKnime(String html, String initialData, boolean withConfiguration) throws IOException {
        try (InputStream host = Browser.class.getResourceAsStream("knime-host.html")) {
            // Gson escapes angle brackets, so the data cannot end the host's script.
            String setup = new Gson().toJson(Map.of("page", write(html).getFileName().toString(),
                    "initialData", initialData, "withConfiguration", withConfiguration));
            return open(new String(host.readAllBytes(), StandardCharsets.UTF_8).replace("SETUP", setup));
        }
    }

    public Rendered rendered() {
        List<String> all = new CopyOnWriteArrayList<>(strings("[role=alert]"));
        all.addAll(errors);
        return new Rendered(evaluate("document.querySelector('main').innerHTML").getAsString(),
                evaluate("document.body.innerText").getAsString(), List.copyOf(all), List.copyOf(requests));
    }

    /** The value of a JavaScript expression in the view, once it has settled if it is a promise. */
    public JsonElement evaluate(String expression) {
        JsonObject reply = tools.call("Runtime.evaluate", Map.of("expression", expression, "contextId", context,
                "returnByValue", true, "awaitPromise", true, "userGesture", true));
        if (reply.has("exceptionDetails")) {
            throw new AssertionError(expression + " threw " + reply.get("exceptionDetails"));
        }
        JsonObject result = reply.getAsJsonObject("result");
        return result.has("value") ? result.get("value") : JsonNull.INSTANCE;
    }

    /** The text of each element that the CSS selector finds. */
    public List<String> strings(String selector) {
        return evaluate("[...document.querySelectorAll(" + quoted(selector) + ")].map(node => node.textContent)")
                .getAsJsonArray().asList().stream().map(JsonElement::getAsString).toList();
    }

    /** Sets the first such slider, list or field, as a user would. */
    public void set(String selector, String value) {
        evaluate(first(selector) + ".value = " + quoted(value) + "; ['input', 'change'].forEach(type => "
                + first(selector) + ".dispatchEvent(new Event(type)))");
    }

    public void click(String selector) {
        evaluate(first(selector) + ".click()");
    }

    /** Moves the mouse to the middle of the first such chart, and returns the tooltip that comes up. */
    public String hover(String selector) {
        evaluate(first(selector) + ".scrollIntoView({block: 'center'})");
        JsonObject box = evaluate(first(selector) + ".getBoundingClientRect().toJSON()").getAsJsonObject();
        Map<String, ?> move = Map.of("type", "mouseMoved",
                "x", box.get("x").getAsDouble() + box.get("width").getAsDouble() / 2,
                "y", box.get("y").getAsDouble() + box.get("height").getAsDouble() / 2);
        String tooltip = first(selector + " .tooltip") + "?.innerText ?? ''";
        Chromium.await("a tooltip", () -> {
            tools.call("Input.dispatchMouseEvent", move);
            return !evaluate(tooltip).getAsString().isEmpty();
        });
        return evaluate(tooltip).getAsString();
    }

    /** Clicks, and returns the file that the page then saves. */
    public Path download(String selector) throws IOException {
        Path folder = Files.createTempDirectory(chromium.folder(), "saved");
        tools.call("Browser.setDownloadBehavior", Map.of("behavior", "allow", "downloadPath", folder.toString()));
        click(selector);
        File place = folder.toFile();
        Chromium.await("a saved file", () -> place.list().length == 1 && place.list()[0].matches(".*\\.(png|svg)"));
        return place.listFiles()[0].toPath();
    }

    public void resize(int width, int height) {
        tools.call("Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
    }

    /** Saves the whole page as a PNG file. */
    public void screenshot(Path file) throws IOException {
        int width = evaluate("innerWidth").getAsInt();
        resize(width, evaluate("Math.ceil(document.body.getBoundingClientRect().height)").getAsInt());
        evaluate("new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)))");
        String picture = tools.call("Page.captureScreenshot", Map.of()).get("data").getAsString();
        resize(width, HEIGHT);
        Files.createDirectories(file.toAbsolutePath().getParent());
        Files.write(file, Base64.getDecoder().decode(picture));
    }

    public void keepScreenshot(String name) throws IOException {
        String folder = System.getProperty("ldam.screenshots", "");
        if (!folder.isEmpty()) {
            screenshot(Path.of(folder, name + ".png"));
        }
    }

    private Path write(String html) throws IOException {
        return Files.writeString(chromium.folder().resolve("page" + ++pages + ".html"), html);
    }

    private Rendered load(Path file) {
        errors.clear();
        requests.clear();
        loaded = false;
        tools.call("Page.navigate", Map.of("url", file.toUri().toString()));
        Chromium.await("the page to load", () -> loaded);
        Chromium.await("the page to be drawn",
                () -> evaluate("document.body.hasAttribute('data-drawn')").getAsBoolean() || !errors.isEmpty());
        return rendered();
    }

    private void hear(String event, JsonObject details) {
        switch (event) {
            case "Page.loadEventFired" -> loaded = true;
            // A frame's context is made after its host's, so the newest is the view's.
            case "Runtime.executionContextCreated" -> context = details.getAsJsonObject("context").get("id").getAsInt();
            case "Runtime.exceptionThrown", "Page.javascriptDialogOpening" -> errors.add(details.toString());
            case "Runtime.consoleAPICalled" -> keepIfError(details, "type");
            case "Log.entryAdded" -> keepIfError(details.getAsJsonObject("entry"), "level");
            case "Network.requestWillBeSent" -> {
                String url = details.getAsJsonObject("request").get("url").getAsString();
                if (!url.matches("(data|blob):.*|file:.*/page\\d+\\.html")) {
                    requests.add(url);
                }
            }
            default -> { }
        }
    }

    private void keepIfError(JsonObject message, String key) {
        if ("error".equals(message.get(key).getAsString())) {
            errors.add(message.toString());
        }
    }

    private static String first(String selector) {
        return "document.querySelector(" + quoted(selector) + ")";
    }

    private static String quoted(String text) {
        return new Gson().toJson(text);
    }

    @Override
    public void close() throws IOException {
        tools.close();
        chromium.close();
    }
}
