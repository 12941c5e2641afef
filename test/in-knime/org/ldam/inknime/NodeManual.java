package org.ldam.inknime;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ldam.core.Numbers;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Writes docs/nodes.md from what KNIME shows of each node. */
final class NodeManual {
    private NodeManual() {
    }

    static String write(List<Node> nodes, Function<Node, JsonObject> widgets) {
        StringBuilder page = new StringBuilder("""
                # The nodes

                All are under Community Nodes, Associative Memory. This page is made from their own descriptions.
                Patterns travel as bit vectors, in which a set bit is +1. A flow variable sets a setting by its key.

                | Node | What it does |
                |---|---|
                """);
        for (Node node : nodes) {
            page.append("| [%s](#%s) | %s |\n".formatted(node.name(), node.name().toLowerCase(Locale.ROOT)
                    .replace(' ', '-'), text(all(node.container().getXMLDescription(), "shortDescription").get(0))));
        }
        nodes.forEach(node -> describe(node, widgets.apply(node), page));
        return page.toString();
    }

    private static void describe(Node node, JsonObject widgets, StringBuilder page) {
        Element description = node.container().getXMLDescription();
        page.append("\n## ").append(node.name()).append("\n\n");
        all(all(description, "intro").get(0), "p").forEach(paragraph -> page.append(text(paragraph)).append("\n\n"));
        List<Element> inputs = all(description, "inPort");
        for (int i = 0; i < inputs.size(); i++) {
            port(node.container().getInPort(i + 1).getPortType().isOptional() ? "In, optional" : "In", inputs.get(i),
                    page);
        }
        all(description, "outPort").forEach(port -> port("Out", port, page));
        all(description, "view").forEach(view -> page.append("- View: ").append(text(view)).append('\n'));
        page.append("\n| Setting | Key | Default | Meaning |\n|---|---|---|---|\n");
        widgets.asMap().forEach((key, element) -> {
            JsonObject widget = element.getAsJsonObject();
            JsonElement value = widget.get("default");
            String shown = !value.isJsonPrimitive() ? "all" : value.getAsJsonPrimitive().isNumber()
                    ? Numbers.text(value.getAsDouble()) : value.getAsString().replaceAll("[<>]", "");
            page.append("| %s | `%s` | %s | %s |\n".formatted(widget.get("title").getAsString(), key, shown,
                    widget.get("description").getAsString().replaceAll("</?b>", "*").replaceAll("<[^>]*>", " ")
                            .replaceAll("\\s+", " ").strip()));
        });
    }

    private static void port(String direction, Element port, StringBuilder page) {
        page.append("- %s: **%s.** %s\n".formatted(direction, port.getAttribute("name"), text(port)));
    }

    private static List<Element> all(Element parent, String tag) {
        NodeList found = parent.getElementsByTagName(tag);
        return IntStream.range(0, found.getLength()).mapToObj(i -> (Element) found.item(i)).toList();
    }

    /** KNIME's documents lack getTextContent. */
    static String text(org.w3c.dom.Node node) {
        NodeList children = node.getChildNodes();
        return (node.getNodeType() == org.w3c.dom.Node.TEXT_NODE ? node.getNodeValue()
                : IntStream.range(0, children.getLength()).mapToObj(i -> text(children.item(i)))
                        .collect(Collectors.joining(" "))).replaceAll("\\s+", " ").strip();
    }
}
