package org.clockwheel.lesson.recording;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A headless Chromium that this test starts, driven through its DevTools protocol. */
final class Browser implements AutoCloseable {
    private static final JsonMapper JSON = new JsonMapper();
    private static final long PATIENCE_SECONDS = 120;

    private final Process process;
    private final WebSocket socket;
    private final Map<Integer, CompletableFuture<JsonNode>> replies = new ConcurrentHashMap<>();
    private String session = "";
    private int sent;

    static Optional<Path> installed() {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                .flatMap(folder -> Stream.of("chromium", "chromium-browser", "google-chrome")
                        .map(name -> Path.of(folder, name)))
                .filter(Files::isExecutable)
                .findFirst();
    }

    Browser(Path program, Path profile) throws IOException {
        process = new ProcessBuilder(
                        program.toString(),
                        "--headless",
                        "--no-sandbox",
                        "--disable-background-networking",
                        "--disable-dev-shm-usage",
                        "--disable-gpu",
                        "--remote-debugging-port=0",
                        "--user-data-dir=" + profile,
                        "about:blank")
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        String address = process.errorReader()
                .lines()
                .filter(line -> line.contains("ws://"))
                .findFirst()
                .orElseThrow()
                .replaceFirst(".*ws:", "ws:");
        new Thread(() -> process.errorReader().lines().count()).start();
        socket = HttpClient.newHttpClient()
                .newWebSocketBuilder()
                .buildAsync(URI.create(address), new WebSocket.Listener() {
                    private final StringBuilder message = new StringBuilder();

                    @Override
                    public CompletionStage<?> onText(WebSocket from, CharSequence part, boolean last) {
                        message.append(part);
                        if (last) {
                            JsonNode reply = JSON.readTree(message.toString());
                            message.setLength(0);
                            Optional.ofNullable(replies.remove(reply.path("id").asInt(-1)))
                                    .ifPresent(waiting -> waiting.complete(reply));
                        }
                        from.request(1);
                        return null;
                    }
                })
                .join();
        String page = call("Target.createTarget", Map.of("url", "about:blank"))
                .path("targetId")
                .asString();
        session = call("Target.attachToTarget", Map.of("targetId", page, "flatten", true))
                .path("sessionId")
                .asString();
        call("Network.enable", Map.of());
        call(
                "Network.emulateNetworkConditions",
                Map.of("offline", true, "latency", 0, "downloadThroughput", -1, "uploadThroughput", -1));
    }

    JsonNode call(String method, Map<String, ?> parameters) {
        Map<String, Object> request = new HashMap<>(Map.of("id", ++sent, "method", method, "params", parameters));
        if (!session.isEmpty()) {
            request.put("sessionId", session);
        }
        CompletableFuture<JsonNode> reply = replies.computeIfAbsent(sent, any -> new CompletableFuture<>());
        socket.sendText(JSON.writeValueAsString(request), true).join();
        return reply.orTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS).join().path("result");
    }

    void open(Path file, int width, int height) {
        call(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", width < 800));
        call("Emulation.setTouchEmulationEnabled", Map.of("enabled", true));
        call("Page.navigate", Map.of("url", file.toUri().toString()));
        await("document.getElementById('place')?.textContent && document.fonts.size === 2");
    }

    String valueOf(String script) {
        return call(
                        "Runtime.evaluate",
                        Map.of("expression", "(async () => String(await (" + script + ")))()", "awaitPromise", true))
                .path("result")
                .path("value")
                .asString("no value");
    }

    /** The page asks itself in every frame. A page that is replaced meanwhile is asked again. */
    void await(String condition) {
        String waiting = "new Promise(done => { setTimeout(() => done(false), 30000); const ask = () => (" + condition
                + ") ? done(true) : requestAnimationFrame(ask); ask(); })";
        assertThat(IntStream.range(0, 3).anyMatch(attempt -> valueOf(waiting).equals("true")))
                .as(() -> condition + " on " + valueOf("document.querySelector('nav').innerText"))
                .isTrue();
    }

    void press(String key) {
        Stream.of("keyDown", "keyUp").forEach(type -> call("Input.dispatchKeyEvent", Map.of("type", type, "key", key)));
    }

    /** Touches an element at a share of its width. */
    void tap(String id, double share) {
        String box = "document.getElementById('" + id + "').getBoundingClientRect()";
        Map<String, Double> point = Map.of(
                "x",
                Double.parseDouble(valueOf(box + ".x + " + share + " * " + box + ".width")),
                "y",
                Double.parseDouble(valueOf(box + ".y + " + box + ".height / 2")));
        call("Input.dispatchTouchEvent", Map.of("type", "touchStart", "touchPoints", List.of(point)));
        call("Input.dispatchTouchEvent", Map.of("type", "touchEnd", "touchPoints", List.of()));
    }

    @Override
    public void close() {
        List<ProcessHandle> all = Stream.concat(Stream.of(process.toHandle()), process.descendants())
                .toList();
        all.forEach(ProcessHandle::destroyForcibly);
        process.onExit().join();
    }
}
