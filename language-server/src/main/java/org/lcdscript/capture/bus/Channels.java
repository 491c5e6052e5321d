package org.lcdscript.capture.bus;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lcdscript.capture.format.CaptureException;

/** Finds the channel of each pin: the one that the user chose, or else the one that is named after it. */
final class Channels {
    private static final int MOST_LISTED = 40;
    private static final int MOST_WORDS = 12;

    private final List<String> names;
    private final List<List<String>> words;
    private final Map<Pin, Integer> chosen = new EnumMap<>(Pin.class);

    Channels(List<String> names, Map<String, String> choices) {
        this.names = names;
        words = names.stream().map(Channels::words).toList();
        choices.forEach((key, name) -> {
            Pin pin = pin(key);
            int channel = channel(name);
            if (chosen.containsValue(channel)) {
                throw new CaptureException("--pin gives channel " + CaptureException.quote(name) + " to two pins");
            }
            chosen.put(pin, channel);
        });
    }

    private static List<String> words(String name) {
        String plain = Normalizer.normalize(name, Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .toLowerCase(Locale.ROOT)
                .replace('ı', 'i');
        return Arrays.stream(plain.split("[^\\p{L}\\d]+"))
                .filter(word -> !word.isEmpty())
                .limit(MOST_WORDS)
                .toList();
    }

    private static Pin pin(String key) {
        return Arrays.stream(Pin.values())
                .filter(pin -> pin.isCalled(String.join("", words(key))))
                .findFirst()
                .orElseThrow(
                        () -> new CaptureException("There is no pin " + CaptureException.quote(key) + "; --pin takes "
                                + Arrays.stream(Pin.values()).map(Pin::key).collect(Collectors.joining(", "))));
    }

    private int channel(String name) {
        List<Integer> found = matching(channel -> names.get(channel).equals(name));
        if (found.isEmpty()) {
            String wanted = spelling(words(name));
            found = matching(channel -> spelling(words.get(channel)).equals(wanted));
        }
        if (found.size() != 1) {
            throw new CaptureException((found.isEmpty() ? "No channel is" : "Several channels are") + " named "
                    + CaptureException.quote(name) + ". " + list() + "; pass one of them to --pin");
        }
        return found.get(0);
    }

    /** "Channel 3", "CH3" and "3" are spelt alike. */
    private static String spelling(List<String> words) {
        return String.join("", words).replaceFirst("^(?:channel|ch)(?=\\d)", "");
    }

    private List<Integer> matching(IntPredicate test) {
        return IntStream.range(0, names.size()).filter(test).boxed().toList();
    }

    boolean isChosen(Pin pin) {
        return chosen.containsKey(pin);
    }

    boolean has(Pin pin) {
        return !candidates(pin).isEmpty();
    }

    /** A name that is the pin's beats one that only contains it, such as "CH2 (RS)". */
    private List<Integer> candidates(Pin pin) {
        if (isChosen(pin)) {
            return List.of(chosen.get(pin));
        }
        List<Integer> exact = matching(
                channel -> !chosen.containsValue(channel) && pin.isCalled(String.join("", words.get(channel))));
        return exact.isEmpty()
                ? matching(channel -> !chosen.containsValue(channel) && mentions(words.get(channel), pin))
                : exact;
    }

    private static boolean mentions(List<String> words, Pin pin) {
        for (int i = 0; i < words.size(); i++) {
            if (pin.isCalled(words.get(i)) || (i > 0 && pin.isCalled(words.get(i - 1) + words.get(i)))) {
                return true;
            }
        }
        return false;
    }

    /** The channel of each of these pins, all different. */
    Map<Pin, Integer> resolve(List<Pin> pins) {
        List<Pin> missing = pins.stream().filter(pin -> !has(pin)).toList();
        if (!missing.isEmpty()) {
            String keys = missing.stream().map(Pin::name).collect(Collectors.joining(", "));
            throw unclear("No channel is named after " + keys, missing);
        }
        var resolved = new EnumMap<Pin, Integer>(Pin.class);
        for (Pin pin : pins) {
            List<Integer> candidates = candidates(pin);
            if (candidates.size() > 1) {
                throw unclear(
                        "Both " + name(candidates.get(0)) + " and " + name(candidates.get(1)) + " could be " + pin,
                        List.of(pin));
            }
            resolved.forEach((other, channel) -> {
                if (candidates.contains(channel)) {
                    throw unclear(
                            "Channel " + name(channel) + " could be " + other + " or " + pin, List.of(other, pin));
                }
            });
            resolved.put(pin, candidates.get(0));
        }
        return resolved;
    }

    CaptureException unclear(String problem, List<Pin> pins) {
        return unclear(problem, arguments(pins));
    }

    CaptureException unclear(String problem, String arguments) {
        return new CaptureException(problem + ". " + list() + "; pass " + arguments);
    }

    static String arguments(List<Pin> pins) {
        return pins.stream().map(pin -> "--pin " + pin.key() + "=CHANNEL").collect(Collectors.joining(" "));
    }

    String name(int channel) {
        return CaptureException.quote(names.get(channel));
    }

    private String list() {
        if (names.isEmpty()) {
            return "The file has no channels";
        }
        return IntStream.range(0, Math.min(names.size(), MOST_LISTED))
                .mapToObj(this::name)
                .collect(Collectors.joining(", ", "The channels are ", names.size() > MOST_LISTED ? " and more" : ""));
    }
}
