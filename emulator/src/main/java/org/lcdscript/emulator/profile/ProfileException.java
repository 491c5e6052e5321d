package org.lcdscript.emulator.profile;

/** A module name, an option or a profile that cannot be used. The message is for the user. */
public final class ProfileException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    /** What is wrong. */
    public enum Kind {
        UNKNOWN_MODULE,
        UNKNOWN_OPTION,
        UNSUPPORTED,
        BAD_VALUE
    }

    private final Kind kind;
    private final String key;

    ProfileException(Kind kind, String key, String message) {
        super(message);
        this.kind = kind;
        this.key = key;
    }

    public Kind kind() {
        return kind;
    }

    /** The option or profile key at fault; empty if it is the module as a whole. */
    public String key() {
        return key;
    }
}
