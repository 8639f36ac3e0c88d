package dev.entier.runtime.host;

import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A Java type with its type arguments resolved, as far as declarations tell them.
 *
 * @param arguments one for each type variable of the class, or the component of an array. A raw type has none.
 */
public record DeclaredType(Class<?> erasure, List<DeclaredType> arguments) {
    public static final DeclaredType ANY = of(Object.class);

    public static DeclaredType of(Class<?> type) {
        return new DeclaredType(type, type.isArray() ? List.of(of(type.getComponentType())) : List.of());
    }

    /** Returns the type of a property that this type has. */
    public DeclaredType property(String name) {
        return resolve(Members.of(erasure).genericType(name));
    }

    /** Returns an argument of a generic supertype, such as the first of {@code Collection}. */
    public DeclaredType argument(Class<?> supertype, int index) {
        return resolve(supertype.getTypeParameters()[index]);
    }

    /** Resolves a type that occurs in this class or in one that it inherits from. */
    public DeclaredType resolve(Type type) {
        if (type instanceof ParameterizedType generic) {
            return new DeclaredType(
                    (Class<?>) generic.getRawType(),
                    Arrays.stream(generic.getActualTypeArguments())
                            .map(this::resolve)
                            .toList());
        } else if (type instanceof GenericArrayType array) {
            DeclaredType component = resolve(array.getGenericComponentType());
            return new DeclaredType(component.erasure.arrayType(), List.of(component));
        } else if (type instanceof WildcardType wildcard) {
            return resolve(wildcard.getUpperBounds()[0]);
        } else if (type instanceof TypeVariable<?> variable) {
            DeclaredType bound = of(erase(variable));
            DeclaredType given = given(variable);
            return given != null && bound.erasure.isAssignableFrom(given.erasure) ? given : bound;
        }
        return of((Class<?>) type);
    }

    private @Nullable DeclaredType given(TypeVariable<?> variable) {
        if (!(variable.getGenericDeclaration() instanceof Class<?> owner) || !owner.isAssignableFrom(erasure)) {
            return null;
        }
        if (owner == erasure) {
            return arguments.isEmpty()
                    ? null
                    : arguments.get(List.of(owner.getTypeParameters()).indexOf(variable));
        }
        return Stream.concat(
                        Stream.ofNullable(erasure.getGenericSuperclass()), Stream.of(erasure.getGenericInterfaces()))
                .filter(parent -> owner.isAssignableFrom(erase(parent)))
                .map(parent -> resolve(parent).given(variable))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    private static Class<?> erase(Type type) {
        if (type instanceof TypeVariable<?> variable) {
            return erase(variable.getBounds()[0]);
        }
        return (Class<?>) (type instanceof ParameterizedType generic ? generic.getRawType() : type);
    }
}
