package dev.entier.typing.business;

import dev.entier.tree.Tree;
import java.lang.invoke.MethodType;
import java.math.BigDecimal;
import java.util.List;

/** Where generated code finds the variables of a formula. */
public sealed interface Inputs {
    /** Returns the Java types that the code is called with. */
    List<Class<?>> types();

    /** Each variable is an argument of its own, at a position for each of the program's inputs. */
    record Arguments(List<Class<?>> declared, int[] positions) implements Inputs {
        @Override
        public List<Class<?>> types() {
            return declared.stream()
                    .<Class<?>>map(type -> Data.isCarried(type) || type == BigDecimal.class ? type : Object.class)
                    .toList();
        }

        /** Tells whether nothing could change what an input reads as. */
        boolean isFixed(int input) {
            Class<?> type = declared.get(positions[input]);
            return MethodType.methodType(type).unwrap().returnType().isPrimitive()
                    || type == BigDecimal.class
                    || type.isEnum()
                    || Data.PLAIN_KINDS.containsKey(type);
        }
    }

    /** The one argument is an array. */
    record InArray(int[] positions) implements Inputs {
        @Override
        public List<Class<?>> types() {
            return List.of(Object.class);
        }
    }

    /** The one argument is a map. */
    record InMap() implements Inputs {
        @Override
        public List<Class<?>> types() {
            return List.of(Object.class);
        }
    }

    /** The one argument is a node of a JSON tree, and an object if it is of this class. */
    record InTree(Class<?> objects) implements Inputs {
        @Override
        public List<Class<?>> types() {
            return List.of(Object.class);
        }
    }

    /** The one argument is a record or a bean. */
    record InBean(Class<?> type) implements Inputs {
        @Override
        public List<Class<?>> types() {
            return List.of(Object.class);
        }
    }

    /**
     * There are no arguments but a frame, whose variables are held in one of the ways above.
     *
     * @param trees of each statement, for those that are run so
     */
    record InFrame(Inputs holder, List<Tree> trees) implements Inputs {
        @Override
        public List<Class<?>> types() {
            return List.of();
        }
    }

    /** Each input is a cell of a column, in the kind that the signature says, at a scale and places of its own. */
    record Cells(List<Integer> scales, List<Integer> places) implements Inputs {
        @Override
        public List<Class<?>> types() {
            return List.of();
        }
    }
}
