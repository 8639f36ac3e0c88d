/** Entier as a JSR 223 script engine. */
@NullMarked
package dev.entier.scripting;

import org.jspecify.annotations.NullMarked;
