package dev.entier.typing.business;

import java.math.BigDecimal;
import java.util.List;

/** Where generated code finds the variables of a formula. */
public sealed interface Inputs {
    /** Returns the Java types that the code is called with. */
    List<Class<?>> types();

    /** Each variable is an argument of its own, at a position for each of the program's inputs. */
    record Arguments(List<Class<?>> types, int[] positions) implements Inputs {
        public Arguments {
            types = types.stream()
                    .<Class<?>>map(type -> Data.isCarried(type) || type == BigDecimal.class ? type : Object.class)
                    .toList();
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

    /** The one argument is a record or a bean. */
    record InBean(Class<?> type) implements Inputs {
        @Override
        public List<Class<?>> types() {
            return List.of(Object.class);
        }
    }

    /** Each input is a cell of a column, in the kind that the signature says, at a scale of its own. */
    record Cells(List<Class<?>> types, int[] scales) implements Inputs {}
}
