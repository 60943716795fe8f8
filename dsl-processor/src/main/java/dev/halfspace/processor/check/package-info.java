/**
 * The compile-time checks of a model, and the catalogue of every diagnostic. They read javac's
 * attributed trees and the runtime's analysis, and generate nothing.
 */
@NullMarked
package dev.halfspace.processor.check;

import org.jspecify.annotations.NullMarked;
