/** Module profiles: which controller, behind which glass, wired how. */
@NullMarked
package org.lcdscript.emulator.profile;

import org.jspecify.annotations.NullMarked;
