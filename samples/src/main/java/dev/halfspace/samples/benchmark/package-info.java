/**
 * Large annotated models, and the JMH benchmark of their derivatives. Touches runtime internals.
 */
@NullMarked
package dev.halfspace.samples.benchmark;

import org.jspecify.annotations.NullMarked;
