package org.lcdscript.program;

/** How writes are spaced. */
public enum Pacing {
    /** Wait as long as the slowest controller needs. */
    AUTO,
    /** Ask the controller. */
    BUSY,
    /** Wait a set time after each write, ready or not. */
    FIXED
}
