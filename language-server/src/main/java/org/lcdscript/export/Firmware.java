package org.lcdscript.export;

import java.util.List;
import org.lcdscript.analysis.Analysis;
import org.lcdscript.files.FileException;

/**
 * The source files for one script. The same script always gives the same files.
 *
 * @param tableBytes how much of the flash is text and tables; 0 for MicroPython
 * @param notes what the user should know before running it
 */
public record Firmware(Target target, List<SourceFile> files, long tableBytes, List<String> notes) {
    /**
     * Translates a script that has no errors.
     *
     * @param script the script's file name, after which the files and functions are named
     * @param folder the name of the folder that it is for, which an Arduino sketch has to share
     */
    public static Firmware of(Analysis analysis, Target target, String script, String folder) throws FileException {
        if (analysis.hasErrors()) {
            throw new IllegalArgumentException("A script with errors has no firmware");
        }
        var plan = new Plan(analysis.program());
        List<String> notes = plan.startsController()
                ? List.of()
                : List.of(script + " has no 'init', so the firmware does not set the display up");
        String stem = Names.stem(script);
        if (target == Target.MICROPYTHON) {
            String module = new PythonTranslator(analysis, plan, stem).module();
            return new Firmware(
                    target,
                    List.of(SourceFile.stamped(stem + ".py", Language.PYTHON, script, module, false)),
                    0,
                    notes);
        }
        var c = new CTranslator(analysis, plan, stem, target == Target.ARDUINO);
        CTranslator.Unit unit = c.translate();
        SourceFile header = SourceFile.stamped(stem + ".h", Language.C, script, unit.header(), false);
        SourceFile other = target == Target.ARDUINO
                ? SourceFile.stamped(folder + ".ino", Language.C, script, c.sketch(), true)
                : SourceFile.stamped(stem + ".c", Language.C, script, unit.source(), false);
        return new Firmware(target, List.of(other, header), unit.tableBytes(), notes);
    }
}
