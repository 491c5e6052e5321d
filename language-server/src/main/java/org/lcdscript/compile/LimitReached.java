package org.lcdscript.compile;

/** Ends a run that has passed one of its {@link org.lcdscript.program.Limits}. */
final class LimitReached extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** Takes what there is too much of, such as "1,000 loop passes". */
    LimitReached(String limit) {
        super("The run stops here: it passes the limit of " + limit, null, false, false);
    }
}
