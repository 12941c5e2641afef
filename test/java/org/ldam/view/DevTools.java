package org.ldam.view;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;

/** A connection to one tab over the Chrome DevTools Protocol: calls go out, and answers and events come back. */
final class DevTools implements WebSocket.Listener, AutoCloseable {
    /** Only there to end a test that hangs. */
    static final int PATIENCE_SECONDS = 180;

    private final Map<Integer, CompletableFuture<JsonObject>> waiting = new ConcurrentHashMap<>();
    private final StringBuilder incoming = new StringBuilder();
    private final BiConsumer<String, JsonObject> events;
    private final WebSocket socket;
    private int calls;
    private String session;

    DevTools(URI browser, BiConsumer<String, JsonObject> events) {
        this.events = events;
        socket = HttpClient.newBuilder().proxy(HttpClient.Builder.NO_PROXY).build().newWebSocketBuilder()
                .buildAsync(browser, this).join();
        String tab = call("Target.createTarget", Map.of("url", "about:blank")).get("targetId").getAsString();
        session = call("Target.attachToTarget", Map.of("targetId", tab, "flatten", true)).get("sessionId")
                .getAsString();
    }

    JsonObject call(String method, Map<String, ?> parameters) {
        CompletableFuture<JsonObject> answer = new CompletableFuture<>();
        waiting.put(++calls, answer);
        JsonObject request = new Gson().toJsonTree(Map.of("id", calls, "method", method, "params", parameters))
                .getAsJsonObject();
        if (session != null) {
            request.addProperty("sessionId", session);
        }
        socket.sendText(request.toString(), true).join();
        JsonObject reply = answer.orTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS).join();
        if (reply.has("error")) {
            throw new IllegalStateException(method + ": " + reply.get("error"));
        }
        return reply.getAsJsonObject("result");
    }

    @Override
    public CompletionStage<?> onText(WebSocket from, CharSequence part, boolean last) {
        incoming.append(part);
        if (last) {
            JsonObject message = JsonParser.parseString(incoming.toString()).getAsJsonObject();
            incoming.setLength(0);
            if (message.has("id")) {
                waiting.remove(message.get("id").getAsInt()).complete(message);
            } else {
                events.accept(message.get("method").getAsString(), message.getAsJsonObject("params"));
            }
        }
        from.request(1);
        return null;
    }

    @Override
    public void onError(WebSocket from, Throwable error) {
        waiting.values().forEach(answer -> answer.completeExceptionally(error));
    }

    @Override
    public void close() {
        socket.abort();
    }
}
