package org.lcdscript.export;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lcdscript.emulator.profile.Chip;

/** The driver that generated code calls. Of its functions and tables, only those that the calls lead to are written. */
final class Library {
    private static final Pattern BETWEEN_DEFINITIONS = Pattern.compile("\n\n+(?=[^\\s}])");
    private static final Pattern NAME = Pattern.compile("(?<![\\w.])\\w+");

    private final Language language;
    private final List<String> resources;
    private final Set<String> needed = new HashSet<>();

    Library(Language language, Chip chip) {
        this.language = language;
        resources = Stream.of("core", chip.name().toLowerCase(Locale.ROOT), "letters", "text", "drawing")
                .map(language::resource)
                .toList();
    }

    /** The driver's own names, needed or not, so that a screen's name does not depend on the rest of the script. */
    Set<String> names() {
        return resources.stream()
                .flatMap(resource -> words(Template.read(resource)))
                .filter(word -> word.regionMatches(true, 0, language.prefix, 0, language.prefix.length()))
                .collect(Collectors.toSet());
    }

    String call(String function, String... arguments) {
        needed.add(language.prefix + function);
        return language.prefix + function + "(" + String.join(", ", arguments) + ")";
    }

    /** After {@link #source}, this includes what the calls lead to. */
    boolean needs(String name) {
        return needed.contains(language.prefix + name);
    }

    String source(Template template) {
        var blocks = new ArrayList<String>();
        for (String resource : resources) {
            BETWEEN_DEFINITIONS
                    .splitAsStream(template.render(resource))
                    .map(String::strip)
                    .filter(block -> !block.isEmpty())
                    .forEach(blocks::add);
        }
        // A definition stands above its users, so one pass from the end finds them all.
        var kept = new ArrayDeque<String>();
        for (int i = blocks.size() - 1; i >= 0; i--) {
            String block = blocks.get(i);
            Matcher defined = language.definition.matcher(block);
            if (!defined.find() || needed.contains(defined.group(1) == null ? defined.group(2) : defined.group(1))) {
                kept.push(block);
                words(block).forEach(needed::add);
            }
        }
        return String.join(language.gap, kept);
    }

    private Stream<String> words(String code) {
        return NAME.matcher(code.replaceAll(language.commentMark + " .*", ""))
                .results()
                .map(MatchResult::group);
    }
}
