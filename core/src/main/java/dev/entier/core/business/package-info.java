/** The front end of the business dialect: its lexer, its parser, and the lowering of its syntax to nodes. */
@NullMarked
package dev.entier.core.business;

import org.jspecify.annotations.NullMarked;
