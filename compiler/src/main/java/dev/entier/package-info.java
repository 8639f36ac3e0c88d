/** Compiles formulas to bytecode. Start at {@link dev.entier.Engine}. */
@NullMarked
package dev.entier;

import org.jspecify.annotations.NullMarked;
