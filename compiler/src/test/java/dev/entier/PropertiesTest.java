package dev.entier;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.entier.runtime.Dialect;
import dev.entier.runtime.Value;
import java.beans.Introspector;
import java.beans.PropertyDescriptor;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Which member a name means. */
public class PropertiesTest {
    public static class Base {
        public int rate = 1;
    }

    @SuppressWarnings("HidingField")
    public static class Sub extends Base {
        public long rate = 2;
    }

    public record Owner(String country) {}

    public static class Owned<T> {
        private final T owner;

        Owned(T owner) {
            this.owner = owner;
        }

        public T getOwner() {
            return owner;
        }
    }

    public static class Relayed<U> extends Owned<U> {
        Relayed(U owner) {
            super(owner);
        }
    }

    public static class Account extends Relayed<Owner> {
        public Account() {
            super(new Owner("DE"));
        }
    }

    public record Ledger(Owned<Owner> account) {}

    public interface Defaulted {
        default int getInherited() {
            return 12;
        }
    }

    static class Hidden {
        public Number getNarrowed() {
            return 0;
        }

        public int getExposed() {
            return 11;
        }
    }

    @SuppressWarnings("checkstyle:MethodName")
    public static class Odd extends Hidden implements Defaulted {
        public int shadowed = 0;

        public boolean isBoth() {
            return true;
        }

        public boolean getBoth() {
            return false;
        }

        public Boolean isBoxed() {
            return false;
        }

        public int getBoxed() {
            return 2;
        }

        public int getxCoord() {
            return 3;
        }

        public int get_id() {
            return 4;
        }

        public int get价格() {
            return 5;
        }

        public int getURL() {
            return 6;
        }

        public int getA() {
            return 7;
        }

        public int getShadowed() {
            return 8;
        }

        @Override
        public Long getNarrowed() {
            return 9L;
        }
    }

    private static <T> String read(Dialect dialect, String source, Class<T> type, T object) {
        Function<T, Value> reader =
                Engine.builder().dialect(dialect).build().compile(source).on(type);
        String first = reader.apply(object).toString();
        assertEquals(first, reader.apply(object).toString());
        return first;
    }

    static List<Dialect> dialects() {
        return List.of(Dialect.STANDARD, Dialect.BUSINESS);
    }

    @ParameterizedTest
    @MethodSource("dialects")
    void aNameMeansWhatTheIntrospectorSays(Dialect dialect) throws Exception {
        PropertyDescriptor[] properties =
                Introspector.getBeanInfo(Odd.class, Object.class).getPropertyDescriptors();
        assertTrue(properties.length >= 10);
        for (PropertyDescriptor property : properties) {
            Object value = property.getReadMethod().invoke(new Odd());
            String expected = Engine.builder()
                    .dialect(dialect)
                    .build()
                    .evaluate("x", Map.of("x", value))
                    .toString();
            assertEquals(
                    expected, read(dialect, "${" + property.getName() + "}", Odd.class, new Odd()), property.getName());
        }
        assertEquals("12", read(dialect, "inherited", Odd.class, new Odd()));
    }

    @ParameterizedTest
    @MethodSource("dialects")
    void aFieldHidesItsAncestors(Dialect dialect) {
        assertEquals("2", read(dialect, "rate", Sub.class, new Sub()));
        assertEquals("1", read(dialect, "rate", Base.class, new Sub()));
    }

    @ParameterizedTest
    @MethodSource("dialects")
    void typeArgumentsAreResolved(Dialect dialect) {
        assertEquals("DE", read(dialect, "owner.country", Account.class, new Account()));
        assertEquals("DE", read(dialect, "account.owner.country", Ledger.class, new Ledger(new Account())));
    }
}
