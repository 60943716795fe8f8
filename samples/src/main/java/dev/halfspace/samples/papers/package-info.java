/** The papers' worked examples, and the command that repeats their comparisons. */
@NullMarked
package dev.halfspace.samples.papers;

import org.jspecify.annotations.NullMarked;
