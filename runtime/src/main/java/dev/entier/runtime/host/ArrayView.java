package dev.entier.runtime.host;

import java.lang.reflect.Array;
import java.util.AbstractList;
import java.util.RandomAccess;

/** An array of any component type as a list. */
final class ArrayView extends AbstractList<Object> implements RandomAccess {
    private final Object array;

    ArrayView(Object array) {
        this.array = array;
    }

    Object array() {
        return array;
    }

    @Override
    public Object get(int index) {
        // Reflection takes a native call.
        if (array instanceof Object[] objects) {
            return objects[index];
        } else if (array instanceof long[] words) {
            return words[index];
        } else if (array instanceof int[] ints) {
            return ints[index];
        }
        return array instanceof double[] reals ? (Object) reals[index] : Array.get(array, index);
    }

    @Override
    public int size() {
        return Array.getLength(array);
    }
}
