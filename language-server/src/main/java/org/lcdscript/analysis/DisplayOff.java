package org.lcdscript.analysis;

import org.lcdscript.diagnostic.Code;

/** Finds content that is written while the display is off, and never shown. */
final class DisplayOff implements Rule {
    private final Scene scene;
    private int shownUpTo = -1;
    private int firstUnshown = -1;

    DisplayOff(Scene scene) {
        this.scene = scene;
    }

    @Override
    public void endStep() {
        int latest = scene.controller.lastContentWrite();
        if (latest <= shownUpTo) {
            return;
        }
        if (scene.controller.showing()) {
            shownUpTo = latest;
            firstUnshown = -1;
        } else if (firstUnshown < 0) {
            firstUnshown = latest;
        }
    }

    @Override
    public void end() {
        if (firstUnshown >= 0 && !scene.damaged && scene.run.whole()) {
            String message = "This is written while the display is off, and is never shown";
            scene.report(
                    firstUnshown,
                    scene.atStatement(firstUnshown, Code.DISPLAY_OFF, message)
                            .with(scene.source.addAtEnd("display on")));
        }
    }
}
