/** The annotation processor: read, check, differentiate, emit. */
@NullMarked
package dev.halfspace.processor;

import org.jspecify.annotations.NullMarked;
