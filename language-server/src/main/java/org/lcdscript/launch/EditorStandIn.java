package org.lcdscript.launch;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.function.Predicate;

/** Just enough of an LSP client to take a server through its paces. It waits for answers, and ignores what they say. */
final class EditorStandIn {
    private static final String LENGTH = "Content-Length: ";

    private final Process server;
    private final Gson gson = new Gson();
    private int requests;

    EditorStandIn(Process server) {
        this.server = server;
    }

    void tell(String method, Map<String, ?> params) throws IOException {
        send(Map.of("jsonrpc", "2.0", "method", method, "params", params));
    }

    void ask(String method, Map<String, ?> params) throws IOException {
        JsonPrimitive id = new JsonPrimitive(++requests);
        send(Map.of("jsonrpc", "2.0", "id", id, "method", method, "params", params));
        skipUntil(message -> id.equals(message.get("id")) && !message.has("method"));
    }

    void await(String method) throws IOException {
        skipUntil(message -> new JsonPrimitive(method).equals(message.get("method")));
    }

    private void send(Map<String, ?> message) throws IOException {
        byte[] body = gson.toJson(message).getBytes(StandardCharsets.UTF_8);
        OutputStream out = server.getOutputStream();
        out.write((LENGTH + body.length + "\r\n\r\n").getBytes(StandardCharsets.US_ASCII));
        out.write(body);
        out.flush();
    }

    private void skipUntil(Predicate<JsonObject> wanted) throws IOException {
        JsonObject message;
        do {
            message = receive();
        } while (!wanted.test(message));
    }

    private JsonObject receive() throws IOException {
        int length = 0;
        for (String header = line(); !header.isEmpty(); header = line()) {
            if (header.startsWith(LENGTH)) {
                length = Integer.parseInt(header.substring(LENGTH.length()));
            }
        }
        String body = new String(server.getInputStream().readNBytes(length), StandardCharsets.UTF_8);
        return JsonParser.parseString(body).getAsJsonObject();
    }

    private String line() throws IOException {
        StringBuilder line = new StringBuilder();
        InputStream in = server.getInputStream();
        for (int next = in.read(); next != '\n'; next = in.read()) {
            if (next < 0) {
                throw new EOFException("The server stopped");
            }
            line.append((char) next);
        }
        return line.toString().strip();
    }
}
