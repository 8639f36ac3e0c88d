package dev.entier.check;

import dev.entier.core.program.Site;
import dev.entier.runtime.EntierException;
import dev.entier.runtime.business.Access;
import dev.entier.runtime.host.DeclaredType;
import dev.entier.runtime.host.Getters;
import dev.entier.runtime.host.Members;
import dev.entier.runtime.value.BusinessKind;
import dev.entier.runtime.value.Suggestions;
import dev.entier.runtime.value.TextValue;
import dev.entier.typing.business.Data;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Follows a property or an index. */
record AccessCheck(Trial trial, DeclaredTypes types, Findings findings) {
    StaticType follow(Site site, Access access, StaticType container, StaticType key) {
        String name = key.constant() instanceof TextValue text ? text.text() : null;
        Class<?> type = container.type().erasure();
        Class<?> time = Data.PLAIN_KINDS.entrySet().stream()
                .filter(plain -> plain.getValue().isTime() && container.is(plain.getValue()))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(null);
        if (name != null && container.constant() == null) {
            if (time != null || DeclaredTypes.isBean(type)) {
                return property(site, access, time != null ? DeclaredType.of(time) : container.type(), name);
            }
            Map<String, StaticType> fields = container.fields();
            if (fields != null) {
                return fields.containsKey(name) || access.lenient() || access.flat() != null
                        ? fields.getOrDefault(name, StaticType.ANYTHING)
                        : findings.error(
                                Suggestions.unknown("key", name, fields.keySet()),
                                site.operandPlaces().get(1));
            }
        }
        StaticType tried = trial.attempt(site, List.of(container, key), x -> access.apply(Trial.context(), x));
        if (container.constant() != null && key.constant() != null) {
            return tried;
        }
        return container.is(BusinessKind.LIST) ? container.elements().loosened() : container.ofEntry("value");
    }

    /**
     * An object may be of a subclass, whose properties are known only if the type is sealed. An abstract type's always
     * is.
     */
    private StaticType property(Site site, Access access, DeclaredType owner, String name) {
        Class<?> type = owner.erasure();
        if (Members.of(type).has(name)) {
            return types.of(owner.property(name));
        }
        EntierException unknown = Getters.unknown(type, name, access.toString());
        if (!mayHave(type, name)) {
            return findings.error(unknown, site.operandPlaces().get(1));
        }
        if (!Modifier.isAbstract(type.getModifiers()) && !type.isSealed()) {
            findings.warn(
                    unknown.reason() + " (only a subclass of " + type.getSimpleName() + " could have it)",
                    site.operandPlaces().get(1));
        }
        return StaticType.ANYTHING;
    }

    private static boolean mayHave(Class<?> type, String name) {
        return Members.of(type).has(name)
                || (type.isSealed()
                        ? Stream.of(type.getPermittedSubclasses()).anyMatch(sub -> mayHave(sub, name))
                        : !Modifier.isFinal(type.getModifiers()));
    }
}
