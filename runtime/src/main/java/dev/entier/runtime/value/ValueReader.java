package dev.entier.runtime.value;

import dev.entier.runtime.Value;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** How a list or an object that is read in place gets at its parts. The package {@code host} knows Java's classes. */
public interface ValueReader {
    /** Converts an object, or throws an error that calls it what the subject's {@code toString} gives. */
    Value read(@Nullable Object object, Object subject, Context context);

    /** Reads all the properties of an object that is no map. */
    Map<String, ?> properties(Object bean);

    /** Returns the elements of an object that is an {@code Iterable} too, and null for any other. */
    @Nullable
    ListValue elements(ObjectValue object, Context context);

    /** Returns the simple name of an object's class. */
    String className(Object bean);

    /** Returns what stands for a list or an object in a stream. */
    Object serialForm(Value container);
}
