package org.lcdscript.capture.format;

/** A capture that cannot be imported. The message names the cause, for the user. */
public final class CaptureException extends RuntimeException {
    private static final long serialVersionUID = 1;
    private static final int LONGEST_QUOTE = 40;

    public CaptureException(String message) {
        super(message);
    }

    /** A piece of the file, made fit for one line of a message or of a script's comment. */
    public static String quote(String text) {
        String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "…" : text;
        return "'" + shown.replaceAll("[\\p{C}\\p{Zl}\\p{Zp}]", "?") + "'";
    }
}
