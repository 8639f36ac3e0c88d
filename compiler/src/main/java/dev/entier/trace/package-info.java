/** Records what the interpreter computes, part by part, and draws it. */
@NullMarked
package dev.entier.trace;

import org.jspecify.annotations.NullMarked;
