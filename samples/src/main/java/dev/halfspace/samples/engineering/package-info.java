/**
 * Models to copy. Each file stands alone, has example data in its constructor without arguments,
 * and can be given to {@code halfspace solve}.
 */
@NullMarked
package dev.halfspace.samples.engineering;

import org.jspecify.annotations.NullMarked;
