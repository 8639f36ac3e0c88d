package dev.entier.typing;

import java.util.List;

/** The two blocks of a branch, and the terms that choose between what they computed. */
public record Branch(Block then, Block otherwise, List<Term> phis) {}
