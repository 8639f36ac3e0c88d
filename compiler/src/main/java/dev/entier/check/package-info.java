/** Finds what must fail in a formula, from the declared types of its variables and without evaluating it. */
@NullMarked
package dev.entier.check;

import org.jspecify.annotations.NullMarked;
