/** Reading and writing users' files: any usual encoding in, nothing half written out. */
@NullMarked
package org.lcdscript.files;

import org.jspecify.annotations.NullMarked;
