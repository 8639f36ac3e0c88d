package dev.entier.runtime.host;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/**
 * What comparing a record or a bean needs to know of its class. It names classes only by text, so a copy can keep it.
 *
 * @param lineage the name of the class, and then those of the classes that it extends
 * @param properties those that it shows, which leaves out what a proxy adds
 */
record BeanClass(List<String> lineage, List<String> properties, Identity identity, boolean mayHaveProxies) {
    /** What decides that two objects are equal, where neither's {@code equals} says that they are. */
    enum Identity {
        /** The properties, which are all that its {@code equals} could have compared. */
        PROPERTIES,
        /** The properties too, but it has an {@code equals} of its own, which may go by fewer. */
        EQUALS_OR_PROPERTIES,
        /** Nothing: it has an {@code equals}, and state that no property shows. */
        EQUALS
    }

    private static final ClassCache<BeanClass> KNOWN = new ClassCache<>(BeanClass::find);

    static BeanClass of(Class<?> type) {
        return KNOWN.get(type);
    }

    static BeanClass ofObject(Object bean) {
        return bean instanceof BeanCopy copy ? copy.type() : of(bean.getClass());
    }

    private static BeanClass find(Class<?> given) {
        Class<?> type = Proxies.plainClass(given);
        List<String> lineage = new ArrayList<>();
        List<Field> state = new ArrayList<>();
        for (Class<?> each = type; each != null && each != Object.class; each = each.getSuperclass()) {
            lineage.add(each.getName());
            Collections.addAll(state, each.getDeclaredFields());
        }
        List<String> properties = List.copyOf(Members.of(type).names());
        return new BeanClass(
                List.copyOf(lineage), properties, identity(type, state, properties), Proxies.isEntity(type));
    }

    /** The {@code equals} that the compiler writes for a record is final. */
    private static Identity identity(Class<?> type, List<Field> state, List<String> properties) {
        Method equals = Stream.of(type.getMethods())
                .filter(method -> method.getName().equals("equals")
                        && Arrays.equals(method.getParameterTypes(), new Class<?>[] {Object.class}))
                .findFirst()
                .orElseThrow();
        if (equals.getDeclaringClass() == Object.class
                || (type.isRecord() && Modifier.isFinal(equals.getModifiers()))) {
            return Identity.PROPERTIES;
        }
        boolean ofJdk = type.getPackageName().equals("java.time");
        return ofJdk || state.stream().anyMatch(field -> isHidden(field, properties))
                ? Identity.EQUALS
                : Identity.EQUALS_OR_PROPERTIES;
    }

    private static boolean isHidden(Field field, List<String> properties) {
        String name = field.getName();
        boolean isState = (field.getModifiers() & (Modifier.STATIC | Modifier.TRANSIENT)) == 0
                && !field.isSynthetic()
                && !name.startsWith("$");
        return isState
                && properties.stream()
                        .noneMatch(
                                property -> name.equalsIgnoreCase(property) || name.equalsIgnoreCase("is" + property));
    }

    String name() {
        return lineage.get(0);
    }

    String simpleName() {
        return name().substring(Math.max(name().lastIndexOf('.'), name().lastIndexOf('$')) + 1);
    }

    /** Tells whether either class is, or extends, the other. */
    boolean isRelatedTo(BeanClass other) {
        return this == other || lineage.contains(other.name()) || other.lineage.contains(name());
    }
}
