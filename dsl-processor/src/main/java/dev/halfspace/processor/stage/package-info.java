/**
 * Staging: splits a method into its data, which stays Java, and what may depend on variables, which
 * becomes calls of {@code dev.halfspace.generated}. It reads javac's attributed trees, and asks the
 * kernel package for the code of each nonlinear pattern.
 */
@NullMarked
package dev.halfspace.processor.stage;

import org.jspecify.annotations.NullMarked;
