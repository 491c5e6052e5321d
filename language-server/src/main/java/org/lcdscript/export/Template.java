package org.lcdscript.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Fills in this package's resources. {@code ${name}} is a value. A comment {@code @if a b|!c} keeps the lines up to its
 * {@code @else} or {@code @end} if there is the feature a, and also b or not c.
 */
final class Template {
    private static final Pattern DIRECTIVE = Pattern.compile("(?://|#)@(if|else|end) ?(.*)");
    private static final Pattern VALUE = Pattern.compile("\\$\\{(\\w+)}");

    private final Predicate<Feature> features;
    private final Map<String, Object> values = new HashMap<>();

    Template(Predicate<Feature> features) {
        this.features = features;
    }

    Template put(String name, Object value) {
        values.put(name, value);
        return this;
    }

    static String read(String resource) {
        try (InputStream in = requireNonNull(Template.class.getResourceAsStream(resource), resource)) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Values go in last, so that nothing in them is taken for a directive or a name. */
    String render(String resource) {
        var kept = new StringBuilder();
        var open = new ArrayDeque<Boolean>();
        for (String line : read(resource).lines().toList()) {
            Matcher directive = DIRECTIVE.matcher(line);
            if (directive.matches()) {
                switch (directive.group(1)) {
                    case "if" -> open.push(holds(directive.group(2)));
                    case "else" -> open.push(!open.pop());
                    default -> open.pop();
                }
            } else if (!open.contains(false)) {
                kept.append(line).append('\n');
            }
        }
        return VALUE.matcher(kept)
                .replaceAll(name -> Matcher.quoteReplacement(
                        requireNonNull(values.get(name.group(1)), name.group()).toString()));
    }

    private boolean holds(String condition) {
        return Stream.of(condition.split(" "))
                .allMatch(choice -> Stream.of(choice.split("\\|"))
                        .anyMatch(term -> features.test(Feature.named(term.replace("!", ""))) != term.startsWith("!")));
    }
}
