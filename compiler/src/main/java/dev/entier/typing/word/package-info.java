/** The rules for arithmetic on words and doubles, to which every language lowers its numbers. */
@NullMarked
package dev.entier.typing.word;

import org.jspecify.annotations.NullMarked;
