package dev.entier.runtime.host;

import java.util.AbstractMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** {@code Properties} with their defaults, of which the methods of a {@code Map} know nothing. */
final class PropertiesView extends AbstractMap<Object, Object> {
    private final Properties properties;

    PropertiesView(Properties properties) {
        this.properties = properties;
    }

    @Override
    public @Nullable Object get(@Nullable Object key) {
        Object own = key == null ? null : properties.get(key);
        return own == null && key instanceof String name ? properties.getProperty(name) : own;
    }

    @Override
    public boolean containsKey(@Nullable Object key) {
        return get(key) != null;
    }

    @Override
    public Set<Entry<Object, Object>> entrySet() {
        Map<Object, Object> all = new LinkedHashMap<>(properties);
        properties.stringPropertyNames().forEach(name -> all.putIfAbsent(name, properties.getProperty(name)));
        return all.entrySet();
    }
}
