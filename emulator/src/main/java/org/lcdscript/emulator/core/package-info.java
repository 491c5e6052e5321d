/** What every controller offers: a bus to talk to, and pictures, faults and explanations in return. */
@NullMarked
package org.lcdscript.emulator.core;

import org.jspecify.annotations.NullMarked;
