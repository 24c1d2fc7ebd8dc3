package io.holdfast.test.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import org.json.JSONObject;

/** The client's end of the Language Server Protocol, on a process's standard input and output. */
final class JsonRpc {
    private static final String LENGTH = "Content-Length: ";

    private final OutputStream out;
    private final AtomicInteger ids = new AtomicInteger();
    private final Map<Integer, CompletableFuture<Object>> answers = new ConcurrentHashMap<>();

    /** The listener gets the method and the parameters of each notification, in their order. */
    JsonRpc(Process server, BiConsumer<String, JSONObject> listener) {
        out = server.getOutputStream();
        Thread reader = new Thread(() -> read(new BufferedInputStream(server.getInputStream()), listener), "json-rpc");
        reader.setDaemon(true);
        reader.start();
    }

    CompletableFuture<Object> request(String method, Object parameters) {
        int id = ids.incrementAndGet();
        CompletableFuture<Object> answer = new CompletableFuture<>();
        answers.put(id, answer);
        send(Map.of("id", id, "method", method, "params", parameters));
        return answer;
    }

    void tell(String method, Object parameters) {
        send(Map.of("method", method, "params", parameters));
    }

    private synchronized void send(Map<String, Object> message) {
        byte[] body = new JSONObject(message).put("jsonrpc", "2.0").toString().getBytes(UTF_8);
        try {
            out.write((LENGTH + body.length + "\r\n\r\n").getBytes(UTF_8));
            out.write(body);
            out.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void read(InputStream in, BiConsumer<String, JSONObject> listener) {
        try {
            while (true) {
                JSONObject message = next(in);
                if (!message.has("method")) {
                    complete(answers.remove(message.getInt("id")), message);
                } else if (message.has("id")) {
                    send(Map.of("id", message.get("id"), "result", JSONObject.NULL));
                } else {
                    listener.accept(message.getString("method"), message.optJSONObject("params", new JSONObject()));
                }
            }
        } catch (IOException | RuntimeException e) {
            answers.values().forEach(answer -> answer.completeExceptionally(e));
        }
    }

    private static void complete(CompletableFuture<Object> answer, JSONObject message) {
        if (message.has("error")) {
            answer.completeExceptionally(new AssertionError(message.get("error")));
        } else {
            answer.complete(message.opt("result"));
        }
    }

    private static JSONObject next(InputStream in) throws IOException {
        int length = 0;
        for (String header = line(in); !header.isEmpty(); header = line(in)) {
            if (header.startsWith(LENGTH)) {
                length = Integer.parseInt(header.substring(LENGTH.length()));
            }
        }
        return new JSONObject(new String(in.readNBytes(length), UTF_8));
    }

    private static String line(InputStream in) throws IOException {
        StringBuilder line = new StringBuilder();
        for (int next = in.read(); next != '\n'; next = in.read()) {
            if (next < 0) {
                throw new EOFException("The server has ended.");
            }
            line.append((char) next);
        }
        return line.toString().strip();
    }
}
