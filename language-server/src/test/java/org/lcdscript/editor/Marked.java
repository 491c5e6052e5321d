package org.lcdscript.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.lcdscript.analysis.Analysis;
import org.lcdscript.files.ScriptFolder;
import org.lcdscript.grammar.Edit;

/** A script with {@code ‸} at the cursor. */
record Marked(Analysis analysis, int offset) {
    static Marked of(String marked) {
        return of(marked, ScriptFolder.none());
    }

    static Marked of(String marked, ScriptFolder folder) {
        assertThat(marked).containsOnlyOnce("‸");
        return new Marked(Analysis.of(marked.replace("‸", ""), folder), marked.indexOf('‸'));
    }

    /** The same from a table's cell, where {@code ⏎} ends a line. */
    static Marked line(String marked) {
        return of(lines(marked));
    }

    static String lines(String cell) {
        return cell.replace('⏎', '\n');
    }

    String with(List<Edit> edits) {
        return Edit.apply(analysis.text(), edits);
    }

    String with(Edit edit) {
        return with(List.of(edit));
    }
}
