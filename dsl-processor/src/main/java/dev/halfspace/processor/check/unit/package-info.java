/** Units of measurement: their names, their grammar and their algebra. It touches nothing else. */
@NullMarked
package dev.halfspace.processor.check.unit;

import org.jspecify.annotations.NullMarked;
