package org.lcdscript.launch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** Runs launchers in a folder, with a bare environment: the C locale, this Java, and that folder as home. */
record Shell(Path folder, Map<String, String> environment) {
    static final Path ROOT = Path.of(System.getProperty("lcdscript.root"));

    record Result(int status, String out, String err) {}

    static Shell in(Path folder) {
        return new Shell(
                folder,
                Map.of(
                        "PATH", System.getenv("PATH"),
                        "JAVA_HOME", System.getProperty("java.home"),
                        "HOME", folder.toString(),
                        "LANG", "C"));
    }

    Shell with(String variable, String value) {
        Map<String, String> changed = new HashMap<>(environment);
        changed.put(variable, value);
        return new Shell(folder, changed);
    }

    ProcessBuilder command(String... words) {
        ProcessBuilder builder = new ProcessBuilder(words).directory(folder.toFile());
        builder.environment().clear();
        builder.environment().putAll(environment);
        builder.environment().put("ROOT", ROOT.toString());
        return builder;
    }

    /** The script is a UTF-8 file, so it can name paths that this Java could not, in an ASCII locale. */
    Result run(String script) throws IOException, InterruptedException {
        Path file = Files.writeString(folder.resolve("script.sh"), "set -e\n" + script);
        Path out = folder.resolve("out.txt");
        Path err = folder.resolve("err.txt");
        Process process = command("/bin/sh", file.toString())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start();
        if (!process.waitFor(5, TimeUnit.MINUTES)) {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
            throw new AssertionError("Still running:\n" + script);
        }
        return new Result(process.exitValue(), Files.readString(out), Files.readString(err));
    }
}
