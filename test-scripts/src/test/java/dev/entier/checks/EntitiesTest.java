package dev.entier.checks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;

import com.google.protobuf.DescriptorProtos.FieldDescriptorProto;
import com.google.protobuf.UInt64Value;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OneToMany;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Date;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.hibernate.Hibernate;
import org.hibernate.Session;
import org.hibernate.SessionFactory;
import org.hibernate.cfg.Configuration;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Hibernate's entities and protobuf's messages. */
public class EntitiesTest {
    private static SessionFactory database;

    /** Has no {@code equals}, and leads back to its bills. */
    @Entity(name = "Client")
    public static class Client {
        @Id
        private Long id;

        public String country;

        @OneToMany(mappedBy = "client")
        private Set<Bill> bills = new HashSet<>();

        public Long getId() {
            return id;
        }

        public Set<Bill> getBills() {
            return bills;
        }
    }

    /** Has the {@code equals} that an IDE writes, which no proxy passes. */
    @Entity(name = "Bill")
    public static class Bill {
        @Id
        private Long id;

        private BigDecimal total;
        private Date issued;

        @ManyToOne(fetch = FetchType.LAZY)
        private Client client;

        public BigDecimal getTotal() {
            return total;
        }

        public Date getIssued() {
            return issued;
        }

        public Client getClient() {
            return client;
        }

        @Override
        public boolean equals(Object other) {
            return other != null && getClass() == other.getClass() && id.equals(((Bill) other).id);
        }

        @Override
        public int hashCode() {
            return id.hashCode();
        }
    }

    @BeforeAll
    static void fill() {
        java.util.logging.Logger.getLogger("org.hibernate").setLevel(java.util.logging.Level.SEVERE);
        database = new Configuration()
                .addAnnotatedClass(Client.class)
                .addAnnotatedClass(Bill.class)
                .setProperty("hibernate.connection.url", "jdbc:h2:mem:bills;DB_CLOSE_DELAY=-1")
                .setProperty("hibernate.hbm2ddl.auto", "create")
                .buildSessionFactory();
        database.inTransaction(session -> {
            for (long id = 1; id <= 2; id++) {
                Client client = new Client();
                client.id = id;
                client.country = "DE";
                session.persist(client);
                Bill bill = new Bill();
                bill.id = id;
                bill.total = new BigDecimal("19.99");
                bill.issued = new Date(id * 86_400_000);
                bill.client = client;
                session.persist(bill);
            }
        });
    }

    @AfterAll
    static void close() {
        database.close();
    }

    @Test
    void anEntityEqualsItsProxy() {
        try (Session one = database.openSession();
                Session another = database.openSession()) {
            for (Class<?> type : List.of(Bill.class, Client.class)) {
                Object proxy = one.getReference(type, 1L);
                assertNotSame(type, proxy.getClass());
                Map<String, Object> variables = Map.of(
                        "proxy",
                        proxy,
                        "same",
                        Hibernate.unproxy(proxy),
                        "second",
                        one.getReference(type, 2L),
                        "fresh",
                        another.find(type, 1L),
                        "prices",
                        Map.of(proxy, 7));
                assertEquals(
                        "[true, true, false, true, 7, 0]",
                        Levels.outcome(
                                "[proxy == same, fresh == proxy, proxy == second, same in [second, proxy],"
                                        + " prices[same], prices[second] ?? 0]",
                                variables));
            }
        }
    }

    @Test
    void readsThroughProxiesAndLazyCollections() {
        try (Session session = database.openSession()) {
            Map<String, Object> bills =
                    Map.of("a", session.getReference(Bill.class, 1L), "b", session.find(Bill.class, 2L));
            assertEquals(
                    "[\"DE\", 19.99, true, 1]",
                    Levels.outcome(
                            "[a.client.country, sum(a.client.bills, x -> x.total), a in a.client.bills,"
                                    + " days(a.issued, b.issued)]",
                            bills));
        }
    }

    @Test
    void messagesCompareAsProtobufHasIt() {
        Function<String, Object> field = name ->
                FieldDescriptorProto.newBuilder().setName(name).setNumber(3).build();
        assertEquals(
                "[true, false, true, 3]",
                Levels.outcome(
                        Levels.builder().constant("c", field.apply("a")),
                        "[a == twin, a == b, c == a, c.number]",
                        Map.of("a", field.apply("a"), "twin", field.apply("a"), "b", field.apply("b"))));
    }

    @Test
    void anAdapterMendsAnUnsignedField() {
        Map<String, Object> largest = Map.of("n", UInt64Value.of(-1));
        assertEquals("-1", Levels.outcome("n.value", largest));
        assertEquals(
                "18446744073709551615",
                Levels.outcome(
                        Levels.builder()
                                .adapter(UInt64Value.class, n -> new BigInteger(Long.toUnsignedString(n.getValue()))),
                        "n + 0",
                        largest));
    }
}
