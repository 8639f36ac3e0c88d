package dev.entier.ir;

import dev.entier.core.program.Node;
import dev.entier.runtime.Value;
import dev.entier.runtime.tcl.operator.Binary;
import java.lang.invoke.MethodHandle;
import java.util.List;

/** What a {@link Term} needs besides its inputs. Each {@link Opcode} says which kind it takes. */
public sealed interface Detail
        permits Intrinsic,
                Repetition,
                Detail.Handle,
                Detail.Literal,
                Detail.Reference,
                Detail.Index,
                Detail.Arms,
                Detail.Join,
                Detail.Relation,
                Detail.Wide,
                Detail.HighWord,
                Detail.Variable {
    /** A value of a formula. */
    record Literal(Value value) implements Detail {}

    /** Any object, in a term of type {@link Type#HOST}. */
    record Reference(Object object) implements Detail {
        /** Stands for Java's null. */
        public static final Reference NULL = new Reference("null");

        @Override
        public boolean equals(Object other) {
            return other instanceof Reference that && object == that.object;
        }

        @Override
        public int hashCode() {
            return System.identityHashCode(object);
        }
    }

    /** The position of an argument. */
    record Index(int index) implements Detail {}

    /** The two blocks of a branch, and the terms that choose between what they computed. */
    record Arms(Block then, Block otherwise, List<Term> phis) implements Detail {}

    /** The branch whose arms a phi chooses between, or the loop that carries a variable. */
    record Join(Term branch) implements Detail {}

    /** The host's code. Two calls of the same thing are equal. */
    record Handle(Object called, String label, MethodHandle handle) implements Detail {
        @Override
        public boolean equals(Object other) {
            return other instanceof Handle that && called.equals(that.called);
        }

        @Override
        public int hashCode() {
            return called.hashCode();
        }
    }

    record Relation(Binary operator) implements Detail {}

    /** The range of an integer in two words, before it is narrowed to one. */
    record Wide(Range range) implements Detail {}

    /** The high word that a copy of a low word is known not to need. It keeps unequal pairs apart. */
    record HighWord(Term term) implements Detail {}

    /** The load for which the host's object is converted. */
    record Variable(Node.Load load) implements Detail {}
}
