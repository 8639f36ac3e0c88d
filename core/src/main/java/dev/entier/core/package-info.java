/** Turns source in any dialect into a program. */
@NullMarked
package dev.entier.core;

import org.jspecify.annotations.NullMarked;
