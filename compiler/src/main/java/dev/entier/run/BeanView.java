package dev.entier.run;

import dev.entier.runtime.host.HostReader;
import dev.entier.runtime.host.Members;
import java.util.AbstractMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The properties that a class declares, as the variables of one evaluation. Each is read only if it is needed. */
final class BeanView extends AbstractMap<String, @Nullable Object> {
    private final @Nullable Object bean;
    private final Class<?> type;
    private final HostReader reader;

    BeanView(@Nullable Object bean, Class<?> type, HostReader reader) {
        this.bean = bean;
        this.type = type;
        this.reader = reader;
    }

    @Override
    public boolean containsKey(Object name) {
        return Members.of(type).has((String) name);
    }

    @Override
    public @Nullable Object get(Object name) {
        return bean == null ? null : reader.getters().read(bean, type, (String) name, (String) name);
    }

    @Override
    public Set<Entry<String, @Nullable Object>> entrySet() {
        Map<String, @Nullable Object> all = new LinkedHashMap<>();
        Members.of(type).names().forEach(name -> all.put(name, get(name)));
        return all.entrySet();
    }
}
