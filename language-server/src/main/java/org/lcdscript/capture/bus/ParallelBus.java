package org.lcdscript.capture.bus;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lcdscript.emulator.core.Figures;
import org.lcdscript.emulator.core.Register;
import org.lcdscript.emulator.profile.Chip;
import org.lcdscript.emulator.profile.Profile;

/**
 * The HD44780's bus (E high strobes, R/W gives the direction) and the graphic controllers' (WR or RD low strobes while
 * CS is low). A strobe carries what the lines held just before it ended.
 */
public final class ParallelBus implements BusDecoder {
    /** No HD44780 is driven with so short a pulse; a few of them are ringing or crosstalk. */
    private static final long SPIKE = 50;

    private static final int STROBES_PER_SPIKE = 4;

    private final Hookup hookup;
    private final BusTiming timing;

    private final int writeStrobe;
    private final int readStrobe;
    private final int addressPins;
    private Strobes strobes = new Strobes();
    private long strobeBegan = -1;
    private int movedPins;

    public ParallelBus(Hookup hookup, Profile profile) {
        this.hookup = hookup;
        timing = new BusTiming(profile);
        writeStrobe = Pin.WR.mask() | Pin.CS.mask();
        readStrobe = hookup.pins().containsKey(Pin.RD) ? Pin.RD.mask() | Pin.CS.mask() : writeStrobe;
        addressPins = Pin.RS.mask() | Pin.RW.mask();
    }

    private boolean strobing(int levels) {
        return hookup.chip().graphic()
                ? (levels & writeStrobe) == 0 || (levels & readStrobe) == 0
                : Pin.E.isHigh(levels);
    }

    private boolean reading(int levels) {
        return hookup.chip().graphic() ? (levels & writeStrobe) != 0 : Pin.RW.isHigh(levels);
    }

    @Override
    public void change(long time, int before, int after) {
        int moved = before ^ after;
        movedPins |= moved;
        // A strobe that was under way at the first sample is most often a pin that floats until the host starts.
        if (strobing(before) && !strobing(after) && strobeBegan >= 0) {
            boolean command = Pin.RS.isHigh(before) == (hookup.chip() == Chip.T6963C);
            Register register = command ? Register.COMMAND : Register.DATA;
            if (time - strobeBegan <= SPIKE && !hookup.chip().graphic()) {
                strobes.addSpike(time, register, reading(before), before & Pin.DATA);
            } else {
                strobes.add(time, register, reading(before), before & Pin.DATA, true);
            }
            timing.strobeEnds(time, !reading(before));
        }
        if ((moved & addressPins) != 0) {
            timing.addressChanges(time);
        }
        if ((moved & Pin.DATA) != 0) {
            timing.dataChanges(time);
        }
        if (!strobing(before) && strobing(after)) {
            strobeBegan = time;
            timing.strobeBegins(time);
        }
    }

    @Override
    public Traffic finish(double samplePeriod) {
        var warnings = new ArrayList<>(timing.violations(samplePeriod));
        if (strobes.spikes() > 0 && strobes.spikes() * STROBES_PER_SPIKE < strobes.size()) {
            warnings.add("The script leaves out " + Figures.count(strobes.spikes(), "spike") + " on E of " + SPIKE
                    + " ns or less; a display that takes one for a strobe loses step");
            strobes = strobes.withoutSpikes();
        }
        boolean narrow = hookup.kind() == Hookup.Kind.FOUR_BIT || lowNibbleIsIdle();
        List<Pin> data = Stream.concat((narrow ? List.<Pin>of() : Pin.LOW_NIBBLE).stream(), Pin.HIGH_NIBBLE.stream())
                .filter(pin -> !pin.isHigh(movedPins))
                .toList();
        if (!data.isEmpty() && strobes.size() > 32) {
            warnings.add(data.stream().map(Pin::name).collect(Collectors.joining(" and "))
                    + " never changed: check the wire, and that the right channel is matched");
        }
        Hookup.Kind kind = narrow ? Hookup.Kind.FOUR_BIT : Hookup.Kind.EIGHT_BIT;
        return new Traffic(strobes, hookup.chip().graphic() ? Map.of() : Map.of("bus", kind.option), warnings);
    }

    /** Eight lines may be recorded where the firmware drives only four. */
    private boolean lowNibbleIsIdle() {
        int[] seen = IntStream.range(0, strobes.size())
                .filter(index -> !strobes.isRead(index))
                .map(index -> strobes.lines(index) & 0x0F)
                .distinct()
                .toArray();
        return !hookup.chip().graphic() && strobes.size() > 6 && seen.length == 1 && (seen[0] == 0 || seen[0] == 0x0F);
    }
}
