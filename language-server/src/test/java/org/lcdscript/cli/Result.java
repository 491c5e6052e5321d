package org.lcdscript.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;

/** What a command did. */
record Result(int status, String out, String err) {
    static Result run(String... args) {
        var out = new ByteArrayOutputStream();
        var err = new ByteArrayOutputStream();
        int status = Main.run(new Terminal(out, err, false), args);
        return new Result(status, out.toString(UTF_8), err.toString(UTF_8));
    }
}
