package org.lcdscript.compile;

import java.util.List;
import org.lcdscript.diagnostic.Code;
import org.lcdscript.diagnostic.Diagnostic;
import org.lcdscript.diagnostic.Problem;
import org.lcdscript.program.Limits;
import org.lcdscript.program.Op;
import org.lcdscript.program.Value;

/** Carries out the drawing statements. What lies off the glass is clipped, and reported. */
final class Painter {
    private final GraphicDriver driver;
    private final Evaluator values;
    private final Findings findings;
    private boolean anyShown;
    private boolean anyClipped;

    Painter(GraphicDriver driver, Evaluator values, Findings findings) {
        this.driver = driver;
        this.values = values;
        this.findings = findings;
    }

    void draw(Op.Draw draw) {
        List<Value> given = draw.values();
        int x = coordinate(given.get(0));
        int y = coordinate(given.get(1));
        anyShown = false;
        anyClipped = false;
        switch (draw.shape()) {
            case LINE -> Shapes.line(x, y, coordinate(given.get(2)), coordinate(given.get(3)), this::fill);
            case RECT -> Shapes.outline(new Area(x, y, size(given.get(2)), size(given.get(3))), this::fill);
            case FILL -> fill(new Area(x, y, size(given.get(2)), size(given.get(3))));
            case CIRCLE -> Shapes.circle(x, y, size(given.get(2)), this::fill);
            default -> fill(new Area(x, y, 1, 1));
        }
        report(draw, draw.shape().word());
    }

    void image(Op.Image image) {
        var area = new Area(
                coordinate(image.x()),
                coordinate(image.y()),
                image.bitmap().width(),
                image.bitmap().height());
        anyShown = false;
        anyClipped = false;
        Area shown = clip(area);
        values.spend(shown.isEmpty() ? 0 : shown.width() * shown.height());
        driver.blit(area.x(), area.y(), image.bitmap());
        report(image, area.width() + "x" + area.height() + " image");
    }

    private int coordinate(Value value) {
        long number = values.of(value);
        if (Math.abs(number) > Limits.COORDINATE) {
            throw new Problem(Code.OFF_SCREEN, value.span(), number + " is far outside " + panel());
        }
        return (int) number;
    }

    private int size(Value value) {
        return values.inRange(value, "A size", 0, Limits.COORDINATE);
    }

    private void fill(Area area) {
        if (!area.isEmpty()) {
            values.spend(1 + Math.max(area.width(), area.height()) / 8);
            driver.fill(clip(area));
        }
    }

    private Area clip(Area area) {
        Area shown = area.within(driver.glass());
        anyShown |= !shown.isEmpty();
        anyClipped |= shown.width() != area.width() || shown.height() != area.height();
        return shown;
    }

    private void report(Op op, String what) {
        if (anyClipped && anyShown) {
            findings.add(
                    op.span().start(),
                    new Diagnostic(Code.OFF_SCREEN, op.span(), "Part of this " + what + " is outside " + panel())
                            .asWarning());
        } else if (anyClipped) {
            findings.add(new Diagnostic(Code.OFF_SCREEN, op.span(), "This " + what + " is outside " + panel()));
        }
    }

    private String panel() {
        Area glass = driver.glass();
        return "the panel, where x is 0 to " + (glass.width() - 1) + " and y is 0 to " + (glass.height() - 1);
    }
}
