/** Models as a user would write them. */
@NullMarked
package dev.halfspace.samples;

import org.jspecify.annotations.NullMarked;
