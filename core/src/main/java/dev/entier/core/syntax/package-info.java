/** Reads source text into an immutable tree that says what was written, and where. */
@NullMarked
package dev.entier.core.syntax;

import org.jspecify.annotations.NullMarked;
