package org.ldam.view;

import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** HTML pages with everything inline. Their policy lets our own scripts run, and nothing reach the network. */
public final class Page {
    /** In the order in which they need each other. */
    private static final List<String> SCRIPTS = List.of("dom", "words", "save", "chart", "axes", "curves",
            "histogram", "heat-map", "bits", "gallery", "trace-charts", "relaxation", "panel");
    private static final String TEMPLATE = """
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src '%s'; \
            style-src 'unsafe-inline'; img-src data: blob:; base-uri 'none'; form-action 'none'">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>%s</title>
            <link rel="icon" href="data:,">
            <style>%s</style>
            </head>
            <body>
            <noscript>This page draws its charts with JavaScript. Allow scripts to see them.</noscript>
            <main></main>
            <script type="application/json" id="data">%s</script>
            <script>%s</script>
            </body>
            </html>
            """;

    private Page() {
    }

    /** A page that stands alone, with the panels one below the other. */
    public static String report(String title, List<Panel> panels) {
        return page(title, "report", "{\"title\":" + new JsonPrimitive(title) + ",\"panels\":"
                + panels.stream().map(Panel::toJson).collect(Collectors.joining(",", "[", "]}")));
    }

    /** The page of every node view and port view. It asks KNIME for its initial data: one {@link Panel#toJson}. */
    public static String knime() {
        return page("LDAM", "knime", "null");
    }

    private static String page(String title, String start, String data) {
        // The library's licence asks that its notices travel with every copy, and each page is one.
        String script = "/*\n" + resource("echarts/NOTICE") + "\n" + resource("echarts/LICENSE") + "\n"
                + resource("echarts/LICENSE-d3") + "*/\n" + resource("echarts/echarts.min.js") + "\n;(() => {\n"
                + "'use strict';\n" + Stream.concat(SCRIPTS.stream(), Stream.of(start))
                        .map(name -> resource(name + ".js")).collect(Collectors.joining("\n")) + "})();\n";
        // In JSON a < can only stand inside a string, where its escape means the same and cannot end the element.
        return TEMPLATE.formatted(hash(script), title.replace("&", "&amp;").replace("<", "&lt;"),
                resource("page.css"), data.replace("<", "\\u003c"), script);
    }

    /** With line ends as a browser reads them, or the script would not match its hash. */
    private static String resource(String name) {
        try (InputStream in = Page.class.getResourceAsStream(name)) {
            if (in == null) {
                throw new IllegalStateException("The build lacks org/ldam/view/" + name + ". Build with Maven.");
            }
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n").replace('\r', '\n');
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String hash(String script) {
        try {
            return "sha256-" + Base64.getEncoder().encodeToString(
                    MessageDigest.getInstance("SHA-256").digest(script.getBytes(StandardCharsets.UTF_8)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java platform has SHA-256.", e);
        }
    }
}
