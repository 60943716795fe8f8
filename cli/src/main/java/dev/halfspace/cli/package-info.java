/** The {@code halfspace} command. */
@NullMarked
package dev.halfspace.cli;

import org.jspecify.annotations.NullMarked;
