package org.lcdscript.compile;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.lcdscript.diagnostic.Code;
import org.lcdscript.diagnostic.Diagnostic;
import org.lcdscript.diagnostic.Problem;
import org.lcdscript.emulator.font.Glyph;
import org.lcdscript.program.Symbol;

/**
 * Shares the controller's glyph slots between {@code defchar}s, which take them from the first up, and letters that the
 * ROM lacks, which borrow them from the last down. A borrowed slot is free again once its letter has left the memory.
 */
final class GlyphSlots {
    private sealed interface Tenant {}

    private record Defined(Symbol glyph) implements Tenant {}

    private record Borrowed(int codePoint) implements Tenant {}

    private final Driver driver;
    private final Findings findings;
    private final Map<Integer, Tenant> tenants = new HashMap<>();
    private final Map<Integer, Integer> slotOfLetter = new HashMap<>();
    private final Map<Symbol, Integer> slotOfGlyph = new HashMap<>();
    private final Map<Symbol, Glyph> dots = new HashMap<>();

    GlyphSlots(Driver driver, Findings findings) {
        this.driver = driver;
        this.findings = findings;
    }

    /** {@code wanted} is a slot, or -1 for the glyph's own or the next free one. */
    void define(Symbol name, int wanted, Glyph glyph) {
        int slot = wanted >= 0 ? wanted : slotOfGlyph.getOrDefault(name, -1);
        if (slot < 0) {
            slot = free(false);
        }
        if (slot < 0) {
            throw new Problem(
                    Code.CGRAM_FULL,
                    findings.statement(),
                    "All " + driver.glyphSlots() + " glyph slots are taken; reuse one with slot=N");
        }
        if (tenant(slot) instanceof Borrowed borrowed
                && driver.slotsInMemory(false).get(slot)) {
            findings.add(new Diagnostic(
                    Code.CGRAM_FULL,
                    findings.statement(),
                    "Slot " + slot + " holds the letter " + Character.toString(borrowed.codePoint())
                            + ", which is still on the display"));
        }
        Integer former = slotOfGlyph.put(name, slot);
        if (former != null && former != slot) {
            tenants.remove(former, new Defined(name));
        }
        dots.put(name, glyph);
        let(slot, new Defined(name), glyph);
    }

    /** The slot that a glyph was last given, or -1. */
    int slotOf(Symbol name) {
        return slotOfGlyph.getOrDefault(name, -1);
    }

    /** Whether something else has taken the glyph's slot since. */
    boolean evicted(Symbol name) {
        return !(tenants.get(slotOf(name)) instanceof Defined defined && defined.glyph() == name);
    }

    Glyph dots(Symbol name) {
        return dots.getOrDefault(name, Glyph.BLANK);
    }

    /** The slot that holds a letter, or -1. */
    int slotOf(int codePoint) {
        int slot = slotOfLetter.getOrDefault(codePoint, -1);
        return slot >= 0 && tenant(slot) != null ? slot : -1;
    }

    /** Raw writes to a slot oust a letter. A glyph stays, because they are a way to animate it. */
    private @Nullable Tenant tenant(int slot) {
        if (tenants.get(slot) instanceof Borrowed ousted && driver.overwritten(slot)) {
            tenants.remove(slot);
            slotOfLetter.remove(ousted.codePoint());
        }
        return tenants.get(slot);
    }

    /** Draws a letter that is about to be written into a slot; -1 if none is free. */
    int borrow(int codePoint, Glyph glyph) {
        int slot = free(true);
        if (slot >= 0) {
            let(slot, new Borrowed(codePoint), glyph);
            slotOfLetter.put(codePoint, slot);
        }
        return slot;
    }

    private void let(int slot, Tenant tenant, Glyph glyph) {
        if (tenants.put(slot, tenant) instanceof Borrowed evicted) {
            slotOfLetter.remove(evicted.codePoint());
        }
        driver.upload(slot, glyph);
    }

    private int free(boolean forLetter) {
        int unused = first(forLetter, slot -> tenant(slot) == null && !driver.holdsRawGlyph(slot));
        if (unused >= 0) {
            return unused;
        }
        BitSet inMemory = driver.slotsInMemory(forLetter);
        return first(forLetter, slot -> tenant(slot) instanceof Borrowed && !inMemory.get(slot));
    }

    private int first(boolean fromLast, IntPredicate suits) {
        int count = driver.glyphSlots();
        for (int i = 0; i < count; i++) {
            int slot = fromLast ? count - 1 - i : i;
            if (suits.test(slot)) {
                return slot;
            }
        }
        return -1;
    }
}
