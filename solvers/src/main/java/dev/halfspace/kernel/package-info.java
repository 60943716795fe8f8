/**
 * What every method works on: the task, its budget, and the ledger that decides the status. It
 * knows no method and no engine.
 */
@NullMarked
package dev.halfspace.kernel;

import org.jspecify.annotations.NullMarked;
