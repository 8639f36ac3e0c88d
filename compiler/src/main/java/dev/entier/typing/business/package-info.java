/**
 * The rules that turn a tree of the business dialect's operations into speculative terms. They assume that each value
 * is like those that the interpreter has seen in its place, and guard that.
 */
@NullMarked
package dev.entier.typing.business;

import org.jspecify.annotations.NullMarked;
