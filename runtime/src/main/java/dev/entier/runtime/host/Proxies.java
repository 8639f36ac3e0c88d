package dev.entier.runtime.host;

import dev.entier.runtime.value.Errors;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Sees through the subclasses that Hibernate, Spring and their kind generate. */
final class Proxies {
    private static final ClassCache<Optional<UnaryOperator<Object>>> OPENERS = new ClassCache<>(Proxies::opener);

    private Proxies() {}

    /** Returns the class that a generated one stands in for, and any other as it is. */
    static Class<?> plainClass(Class<?> type) {
        Class<?> parent = type.getSuperclass();
        String name = type.getName();
        boolean generated = name.contains("$$") || name.contains("$HibernateProxy") || name.contains("$ByteBuddy$");
        return generated && parent != null && parent != Object.class ? plainClass(parent) : type;
    }

    /** Returns the entity behind one of Hibernate's proxies, which loads it, and any other object as it is. */
    static Object target(Object bean) {
        UnaryOperator<Object> opener = OPENERS.get(bean.getClass()).orElse(null);
        try {
            return opener == null ? bean : opener.apply(bean);
        } catch (RuntimeException e) {
            throw Errors.thrownBy("the proxy of " + plainClass(bean.getClass()).getName(), e);
        }
    }

    static boolean hasTarget(Class<?> type) {
        return OPENERS.get(type).isPresent();
    }

    private static Optional<UnaryOperator<Object>> opener(Class<?> type) {
        try {
            for (Class<?> face : HostMethod.supertypes(type)) {
                if (face.getName().equals("org.hibernate.proxy.HibernateProxy")) {
                    String getter = "getHibernateLazyInitializer";
                    HostMethod loader = HostMethod.find(face, getter);
                    HostMethod entity = HostMethod.find(face.getMethod(getter).getReturnType(), "getImplementation");
                    return Optional.of(
                            proxy -> Objects.requireNonNull(entity.call(Objects.requireNonNull(loader.call(proxy)))));
                }
            }
            return Optional.empty();
        } catch (ReflectiveOperationException otherRelease) {
            return Optional.empty();
        }
    }

    static boolean isEntity(Class<?> type) {
        return Stream.of(type.getAnnotations())
                .anyMatch(mark -> mark.annotationType().getName().endsWith(".persistence.Entity"));
    }
}
