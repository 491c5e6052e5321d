package org.lcdscript.program;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lcdscript.diagnostic.Code;
import org.lcdscript.diagnostic.Diagnostics;
import org.lcdscript.diagnostic.Problem;
import org.lcdscript.emulator.core.Figures;
import org.lcdscript.emulator.profile.Profile;
import org.lcdscript.emulator.profile.Profiles;
import org.lcdscript.files.ScriptFolder;
import org.lcdscript.grammar.Expr;
import org.lcdscript.grammar.Keyword;
import org.lcdscript.grammar.Name;
import org.lcdscript.grammar.Script;
import org.lcdscript.grammar.Span;
import org.lcdscript.grammar.Statement;

/** Walks a script's statements and makes a {@link Program} of them. A statement with an error becomes a broken op. */
final class Resolver {
    /** The width of the ROMs' letters, which narrower dot art is lined up with. */
    private static final int LETTER_WIDTH = 5;

    private final Script script;
    private final Span file;
    private final Diagnostics diagnostics;
    private final Optional<Profile> chosen;
    private final Profile profile;
    private final Names names;
    private final Expressions expressions;
    private final Commands commands;

    Resolver(Script script, ScriptFolder folder, Diagnostics diagnostics) {
        this.script = script;
        this.diagnostics = diagnostics;
        file = new Span(0, script.text().length());
        chosen = chooseModule(script, new ModuleResolver(folder, diagnostics));
        profile = chosen.orElseGet(() -> Profiles.named(Profiles.DEFAULT));
        names = new Names(file, diagnostics);
        expressions = new Expressions(names);
        commands = new Commands(profile, names, expressions, new Images(folder));
    }

    private static Optional<Profile> chooseModule(Script script, ModuleResolver modules) {
        for (Statement statement : script.statements()) {
            if (statement instanceof Statement.ModuleChoice choice) {
                return modules.resolve(choice);
            }
            if (statement instanceof Statement.Invalid invalid && invalid.keyword() == Keyword.MODULE) {
                return Optional.empty();
            }
        }
        return Optional.of(Profiles.named(Profiles.DEFAULT));
    }

    Program resolve() {
        var screens = new ArrayList<Screen>();
        for (Statement statement : script.statements()) {
            if (statement instanceof Statement.Screen screen) {
                screens.add(names.declareScreen(screen.name(), screen));
            } else if (statement instanceof Statement.Invalid invalid
                    && invalid.keyword() == Keyword.SCREEN
                    && !invalid.names().isEmpty()) {
                names.declareScreen(invalid.names().get(0), invalid);
            }
        }
        declareGlyphs(script.statements());
        List<Op> ops = block(script.statements(), file);
        screens.forEach(this::define);
        uploadGlyphsAfterInit(ops);
        return chosen.isPresent()
                ? new Program(profile, true, ops, names.screens(), names.all())
                : new Program(profile, false, List.of(), List.of(), names.all());
    }

    private void declareGlyphs(List<Statement> statements) {
        for (Statement statement : statements) {
            if (statement instanceof Statement.Defchar defchar) {
                names.declareGlyph(defchar.name(), defchar);
            } else if (statement instanceof Statement.Invalid invalid
                    && invalid.keyword() == Keyword.DEFCHAR
                    && !invalid.names().isEmpty()) {
                names.declareGlyph(invalid.names().get(0), invalid);
            }
            declareGlyphs(statement.body());
        }
    }

    /** People list their glyphs at the top, as in C, but a controller takes them only once it is set up. */
    private static void uploadGlyphsAfterInit(List<Op> ops) {
        var glyphs = new ArrayList<Op>();
        for (int i = 0; i < ops.size() && !ops.get(i).raw(); i++) {
            if (ops.get(i) instanceof Op.Defchar) {
                glyphs.add(ops.get(i));
            } else if (ops.get(i) instanceof Op.Init) {
                ops.addAll(i + 1, glyphs);
                ops.subList(0, i).removeIf(Op.Defchar.class::isInstance);
                return;
            }
        }
    }

    private List<Op> block(List<Statement> statements, Span scope) {
        var ops = new ArrayList<Op>(statements.size());
        for (Statement statement : statements) {
            try {
                statement(statement, scope, ops);
            } catch (Problem problem) {
                report(problem);
                if (!(statement instanceof Statement.Constant)) {
                    ops.add(new Op.Broken(
                            statement, statement instanceof Statement.Command command ? command.keyword() : null));
                }
            }
        }
        return ops;
    }

    private void report(Problem problem) {
        // What the default module cannot do says nothing about a module whose name is half typed.
        problem.diagnostic()
                .filter(found -> chosen.isPresent() || found.code() != Code.UNSUPPORTED)
                .ifPresent(diagnostics::add);
    }

    private void statement(Statement statement, Span scope, List<Op> ops) {
        if (statement instanceof Statement.Command command) {
            ops.add(commands.resolve(command));
        } else if (statement instanceof Statement.Constant constant) {
            constant(constant, new Span(constant.span().end(), scope.end()));
        } else if (statement instanceof Statement.Defchar defchar) {
            Value slot = defchar.slot() == null ? null : expressions.number(defchar.slot());
            ops.add(new Op.Defchar(defchar, names.glyph(defchar.name()), slot, rows(defchar)));
        } else if (statement instanceof Statement.Repeat repeat) {
            ops.add(repeat(repeat));
        } else if (statement instanceof Statement.Within within) {
            List<Op> body = inBlock(() -> block(within.body(), within.span()));
            ops.add(new Op.Within(within, expressions.duration(within.budget()), body));
        } else if (statement instanceof Statement.Show show) {
            ops.add(show(show));
        } else if (statement instanceof Statement.Invalid invalid) {
            invalid(invalid, scope);
            ops.add(
                    invalid.keyword() == Keyword.INIT
                            ? new Op.Init(invalid)
                            : new Op.Broken(invalid, invalid.keyword()));
        } else if (statement instanceof Statement.ModuleChoice
                && statement.span().start() > script.statements().get(0).span().start()) {
            throw new Problem(
                    Code.SYNTAX, statement.span(), "'module' must be the first statement, and there can be only one");
        } else if (statement instanceof Statement.Screen screen && !names.atTopLevel()) {
            throw new Problem(Code.SYNTAX, screen.header(), "A screen belongs at the top level, outside any block");
        }
    }

    private <T> T inBlock(Supplier<T> inside) {
        names.enterBlock();
        try {
            return inside.get();
        } finally {
            names.leaveBlock();
        }
    }

    private void constant(Statement.Constant constant, Span scope) {
        Operand value = null;
        try {
            value = expressions.operand(constant.value());
        } catch (Problem problem) {
            report(problem);
        }
        Symbol symbol = names.declare(Symbol.Kind.CONSTANT, constant.name(), constant, scope);
        if (value != null) {
            symbol.define(value);
        }
    }

    private List<Value> rows(Statement.Defchar defchar) {
        int width = LETTER_WIDTH;
        for (Expr row : defchar.rows()) {
            if (row instanceof Expr.Dots dots) {
                if (dots.width() > profile.cellWidth() && chosen.isPresent()) {
                    throw new Problem(
                            Code.GLYPH_SIZE,
                            row.span(),
                            "This row is " + dots.width() + " dots wide; a glyph has " + profile.cellWidth() + " here");
                }
                width = Math.max(width, dots.width());
            }
        }
        var rows = new ArrayList<Value>();
        for (Expr row : defchar.rows()) {
            rows.add(
                    row instanceof Expr.Dots dots
                            ? new Value.Fixed(row.span(), (long) dots.bits() << (width - dots.width()))
                            : expressions.number(row));
        }
        return rows;
    }

    private Op repeat(Statement.Repeat repeat) {
        record Loop(@Nullable Symbol counter, List<Op> body) {}
        Name name = repeat.counter();
        Loop loop = inBlock(() -> new Loop(
                name == null ? null : names.declare(Symbol.Kind.COUNTER, name, repeat, repeat.span()),
                block(repeat.body(), repeat.span())));
        return new Op.Repeat(repeat, expressions.number(repeat.count()), loop.counter(), loop.body());
    }

    private Op show(Statement.Show show) {
        Screen screen = names.useScreen(show.name());
        List<Text> arguments = show.arguments().stream()
                .map(argument -> expressions.text(List.of(argument)))
                .toList();
        if (screen.symbol().declaration() instanceof Statement.Screen declared
                && declared.fields().size() != arguments.size()) {
            throw new Problem(
                    Code.SYNTAX,
                    show.span(),
                    "The screen " + show.name().text() + " takes "
                            + Figures.count(declared.fields().size(), "value") + ", not " + arguments.size());
        }
        return new Op.Show(show, screen, arguments);
    }

    private void define(Screen screen) {
        var declared = (Statement.Screen) screen.symbol().declaration();
        var widths = new ArrayList<Integer>();
        try {
            declared.fields()
                    .forEach(field ->
                            widths.add(expressions.constant(field.width(), "A field's width", 1, Limits.FIELD_WIDTH)));
        } catch (Problem problem) {
            report(problem);
        }
        names.enterBlock();
        var fields = new ArrayList<Screen.Field>();
        for (Statement.Field field : declared.fields()) {
            Symbol symbol = names.declare(Symbol.Kind.FIELD, field.name(), declared, declared.span());
            if (fields.size() < widths.size()) {
                fields.add(new Screen.Field(symbol, widths.get(fields.size()), field.alignRight()));
            }
        }
        List<Op> body = block(declared.body(), declared.span());
        names.leaveBlock();
        if (fields.size() == declared.fields().size()) {
            screen.define(fields, body);
        }
    }

    /** Declares what a broken statement may have meant to, and still checks the lines inside it. */
    private void invalid(Statement.Invalid invalid, Span scope) {
        if (invalid.keyword() == Keyword.CONST) {
            invalid.names().stream().limit(1).forEach(name -> declareIfNew(name, invalid, scope));
        }
        if (!invalid.body().isEmpty()) {
            names.enterBlock();
            invalid.names().forEach(name -> declareIfNew(name, invalid, invalid.span()));
            block(invalid.body(), invalid.span());
            names.leaveBlock();
        }
    }

    private void declareIfNew(Name name, Statement.Invalid invalid, Span scope) {
        if (names.find(name.text()) == null) {
            names.declare(Symbol.Kind.CONSTANT, name, invalid, scope);
        }
    }
}
