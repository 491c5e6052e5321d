package org.lcdscript.diagnostic;

import java.util.Locale;

/** How much a diagnostic matters. Only an error fails a check. */
public enum Severity {
    ERROR,
    WARNING,
    INFO;

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
