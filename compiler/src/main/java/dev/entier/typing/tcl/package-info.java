/** The rules that turn a tree of Tcl's operations into terms. */
@NullMarked
package dev.entier.typing.tcl;

import org.jspecify.annotations.NullMarked;
