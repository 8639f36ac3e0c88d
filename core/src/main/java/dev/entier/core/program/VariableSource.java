package dev.entier.core.program;

import dev.entier.runtime.host.Getters;
import dev.entier.runtime.host.HostClass;
import dev.entier.runtime.value.Errors;
import java.lang.invoke.MethodHandle;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Where a call's variables are, in the one object that holds them.
 *
 * @param positions of each of the program's inputs, in an array or among a bean's numbers. Null if they are in order.
 * @param getters of a bean, for each input. Each takes and gives an {@code Object}.
 * @param byNumber stands for those, and takes the number of a getter before the bean
 */
public record VariableSource(
        Holder holder,
        int @Nullable [] positions,
        MethodHandle @Nullable [] getters,
        @Nullable MethodHandle byNumber) {
    /** What holds the variables. */
    public enum Holder {
        MAP,
        ARRAY,
        BEAN
    }

    public static final VariableSource MAP = new VariableSource(Holder.MAP, null, null, null);
    public static final VariableSource ARRAY = new VariableSource(Holder.ARRAY, null, null, null);

    public static VariableSource array(int[] positions) {
        for (int i = 0; i < positions.length; i++) {
            if (positions[i] != i) {
                return new VariableSource(Holder.ARRAY, positions, null, null);
            }
        }
        return ARRAY;
    }

    public static VariableSource bean(MethodHandle[] getters) {
        return new VariableSource(Holder.BEAN, null, getters, null);
    }

    public static VariableSource bean(MethodHandle byNumber, int[] numbers) {
        return new VariableSource(Holder.BEAN, numbers, null, byNumber);
    }

    /**
     * Returns what holds the variables of an object that {@code on} was given: for a JSON object, its view as a map.
     */
    public @Nullable Object holderOf(@Nullable Object object) {
        if (holder != Holder.MAP || object instanceof HashMap || object instanceof Map) {
            return object;
        }
        Object view = object == null ? null : HostClass.of(object.getClass()).convert(object);
        if (!(view instanceof Map)) {
            throw Errors.of(
                    "the variables must be an object, not "
                            + (object == null ? null : object.getClass().getName()),
                    "ENTIER",
                    "VALUE");
        }
        return view;
    }

    /** Returns the index of an input in an array. */
    public int position(int input) {
        return positions == null ? input : positions[input];
    }

    /** Returns an input as the host gave it. Of a map that lacks it, or of a bean that is null, that is null. */
    public @Nullable Object fetch(@Nullable Object variables, int input, String name) {
        if (variables == null) {
            return null;
        } else if (holder == Holder.MAP) {
            return ((Map<?, ?>) variables).get(name);
        }
        try {
            return fetchOrThrow(variables, input, name);
        } catch (Error e) {
            throw e;
        } catch (Throwable e) {
            throw Getters.failure(name, e);
        }
    }

    /** Does the same, and lets through what a getter throws. */
    public @Nullable Object fetchOrThrow(@Nullable Object variables, int input, String name) throws Throwable {
        if (variables == null) {
            return null;
        } else if (holder == Holder.MAP) {
            return ((Map<?, ?>) variables).get(name);
        } else if (byNumber != null) {
            return (Object) byNumber.invokeExact(position(input), variables);
        }
        return getters == null
                ? ((Object[]) variables)[position(input)]
                : (Object) getters[input].invokeExact(variables);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof VariableSource that
                && holder == that.holder
                && Objects.equals(byNumber, that.byNumber)
                && Arrays.equals(positions, that.positions)
                && Arrays.equals(getters, that.getters);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(positions) ^ Arrays.hashCode(getters) ^ Objects.hashCode(byNumber);
    }
}
