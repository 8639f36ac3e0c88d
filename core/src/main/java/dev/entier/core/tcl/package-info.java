/**
 * The front end of the Tcl dialects: it reads source into a tree that says what was written, and lowers that to nodes.
 */
@NullMarked
package dev.entier.core.tcl;

import org.jspecify.annotations.NullMarked;
