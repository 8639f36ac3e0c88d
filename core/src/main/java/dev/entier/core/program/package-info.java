/** A resolved program, the state of one run of it, and the interpreter that defines its result. */
@NullMarked
package dev.entier.core.program;

import org.jspecify.annotations.NullMarked;
