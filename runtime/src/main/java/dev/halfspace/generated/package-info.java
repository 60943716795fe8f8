/** What generated code calls. Not for users: it changes with the processor. */
@NullMarked
package dev.halfspace.generated;

import org.jspecify.annotations.NullMarked;
