/** Writes typed code as hidden classes. This is the only package that knows ASM. */
@NullMarked
package dev.entier.emit;

import org.jspecify.annotations.NullMarked;
