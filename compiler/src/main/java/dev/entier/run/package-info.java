/** Decides which code runs a call: the interpreter, a variant for its types, or a loop over columns. */
@NullMarked
package dev.entier.run;

import org.jspecify.annotations.NullMarked;
