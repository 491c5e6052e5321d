package org.lcdscript.compile;

import org.lcdscript.diagnostic.Code;
import org.lcdscript.diagnostic.Diagnostic;
import org.lcdscript.diagnostic.Diagnostics;
import org.lcdscript.diagnostic.SourceEdits;
import org.lcdscript.grammar.Span;
import org.lcdscript.program.Op;

/** Reports what goes wrong while a program runs, once for each statement. */
final class Findings {
    final SourceEdits source;

    private final Diagnostics diagnostics;
    private final Host host;
    private Span statement = Span.at(0);
    private Span outermost = Span.at(0);
    private boolean pictureSpoilt;

    Findings(SourceEdits source, Diagnostics diagnostics, Host host) {
        this.source = source;
        this.diagnostics = diagnostics;
        this.host = host;
    }

    void enter(Op op, int depth) {
        statement = op.span();
        outermost = depth == 0 ? statement : outermost;
    }

    Span statement() {
        return statement;
    }

    /** The top-level statement that is running. */
    Span outermost() {
        return outermost;
    }

    void add(Diagnostic diagnostic) {
        add(statement, diagnostic);
    }

    void add(Object cause, Diagnostic diagnostic) {
        Code code = diagnostic.code();
        pictureSpoilt |= diagnostic.isError() && code != Code.EXPECT_FAILED && code != Code.OVER_BUDGET;
        diagnostics.add(cause, diagnostic.at(host.now()));
    }

    /** Whether a finding for that cause would be dropped. */
    boolean has(Code code, Object cause) {
        return diagnostics.has(code, cause);
    }

    void spoilPicture() {
        pictureSpoilt = true;
    }

    /** Whether an error has already made the picture other than the author means. */
    boolean pictureSpoilt() {
        return pictureSpoilt || host.lostWrite();
    }
}
