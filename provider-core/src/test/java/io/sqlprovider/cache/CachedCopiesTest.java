package io.sqlprovider.cache;

import static io.sqlprovider.testkit.Engine.H2;
import static org.assertj.core.api.Assertions.assertThat;

import io.sqlprovider.session.DefaultObjectFactory;
import io.sqlprovider.session.SqlSessionFactory;
import io.sqlprovider.testkit.DatabaseTest;
import io.sqlprovider.testkit.TestDatabase;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.math.BigDecimal;
import java.sql.Timestamp;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Date;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;

/** Each hit gives what Java serialization would, however the copy is made. */
class CachedCopiesTest {
    private static final AtomicInteger READS = new AtomicInteger();

    /** What the next row is read as. */
    private Object result;

    private SqlSessionFactory factory;
    private int key;

    public static class Result implements Serializable {
        private static final long serialVersionUID = 1;
        public Object content;
    }

    public static class Unsaved {
        int resetByConstructor = 7;
    }

    public static class Base extends Unsaved implements Serializable {
        private static final long serialVersionUID = 1;
        private final long number;

        Base(long number) {
            this.number = number;
        }
    }

    public static final class Node extends Base {
        private static final long serialVersionUID = 1;
        transient String scratch = "set by the constructor";
        Object left;
        Object right;

        Node(long number) {
            super(number);
            resetByConstructor = 8;
        }
    }

    record Pair(int number, Object part) implements Serializable {}

    record Growing(String name, Object part) implements Serializable {
        Growing {
            name = name + "+";
        }
    }

    static final class Counting implements Serializable {
        private static final long serialVersionUID = 1;

        private void readObject(ObjectInputStream in) {
            READS.incrementAndGet();
        }
    }

    static final class Singleton implements Serializable {
        private static final long serialVersionUID = 1;
        static final Singleton INSTANCE = new Singleton();

        private Object writeReplace() {
            return new SingletonName();
        }
    }

    static final class SingletonName implements Serializable {
        private static final long serialVersionUID = 1;

        private Object readResolve() {
            return Singleton.INSTANCE;
        }
    }

    @BeforeEach
    void createFactory(TestDatabase db) {
        db.executeScript(Library.SCHEMA);
        factory = Library.factory(
                db,
                """
                <cache/>
                <select id='graph' resultType='io.sqlprovider.cache.CachedCopiesTest$Result'>
                  select name from author where id = 1 and #{key} > 0
                </select>
                """,
                configuration -> configuration.setObjectFactory(new DefaultObjectFactory() {
                    @Override
                    public <T> T create(Class<T> type) {
                        T made = super.create(type);
                        if (made instanceof Result row) {
                            row.content = result;
                        }
                        return made;
                    }
                }));
        factory.getConfiguration().setReturnInstanceForEmptyRow(true);
    }

    /** Caches an object, and returns what three hits give for it. */
    private List<Object> hitsOf(Object content) {
        result = content;
        key++;
        Library.read(factory, "cached.graph", key);
        result = "a miss";
        return Stream.generate(() -> ((Result) Library.read(factory, "cached.graph", key)).content)
                .limit(3)
                .toList();
    }

    @DatabaseTest(H2)
    void aHitHasTheShapeOfASerializedCopyAndSharesNothingMutable() throws Exception {
        Random random = new Random(16);
        for (int i = 0; i < 300; i++) {
            Object graph = generate(random, new ArrayList<>(), 4);
            String expected = describe(serializedCopy(graph), new IdentityHashMap<>());
            Set<Object> mutable = Collections.newSetFromMap(new IdentityHashMap<>());
            for (Object hit : hitsOf(graph)) {
                IdentityHashMap<Object, Integer> parts = new IdentityHashMap<>();
                assertThat(describe(hit, parts)).isEqualTo(expected);
                parts.keySet()
                        .forEach(part ->
                                assertThat(mutable.add(part)).as(expected).isTrue());
            }
        }
    }

    @DatabaseTest(H2)
    void aClassWithItsOwnSerializationRunsItForEachHit() {
        READS.set(0);
        hitsOf(new ArrayList<>(List.of(new Counting())));

        assertThat(READS).hasValue(3);
        assertThat(hitsOf(Singleton.INSTANCE)).containsOnly(Singleton.INSTANCE);
    }

    @DatabaseTest(H2)
    void aRecordsConstructorChangesItsArgumentsOnceForAHit() {
        assertThat(hitsOf(new Growing("a", new Date(1))))
                .extracting(hit -> ((Growing) hit).name())
                .containsOnly("a++");
    }

    @DatabaseTest(H2)
    void aSetFindsTheCopiesThatItHolds() {
        for (Object hit : hitsOf(new HashSet<>(List.of(new Node(1), new Node(2))))) {
            Set<?> set = (Set<?>) hit;
            assertThat(set).hasSize(2).allMatch(set::contains);
        }
    }

    private static Object generate(Random random, List<Object> made, int depth) {
        Supplier<Object> part = () -> generate(random, made, depth - 1);
        return switch (random.nextInt(depth == 0 ? 3 : 10)) {
            case 0 ->
                Arrays.asList(null, "text", 5L, BigDecimal.TEN, LocalDate.EPOCH, DayOfWeek.MONDAY)
                        .get(random.nextInt(6));
            case 1 -> made.isEmpty() ? null : made.get(random.nextInt(made.size()));
            case 2 ->
                noted(
                        made,
                        List.<Object>of(new Date(3), Timestamp.valueOf("2020-01-01 00:00:00.123456"), new byte[] {1, 2})
                                .get(random.nextInt(3)));
            case 3 -> {
                Collection<Object> list = noted(made, random.nextBoolean() ? new ArrayList<>() : new LinkedList<>());
                list.add(part.get());
                list.add(part.get());
                yield list;
            }
            case 4 -> {
                Map<String, Object> map = noted(
                        made,
                        List.<Map<String, Object>>of(
                                        new HashMap<>(),
                                        new LinkedHashMap<>(),
                                        new TreeMap<>(),
                                        new TreeMap<>(Collections.reverseOrder()))
                                .get(random.nextInt(4)));
                map.put("b", part.get());
                map.put("a", part.get());
                yield map;
            }
            case 5 -> {
                Object[] array = noted(made, new Object[1]);
                array[0] = part.get();
                yield array;
            }
            case 6 -> new Pair(random.nextInt(9), part.get());
            default -> {
                Node node = noted(made, new Node(random.nextInt(9)));
                node.left = part.get();
                node.right = part.get();
                yield node;
            }
        };
    }

    private static <T> T noted(List<Object> made, T object) {
        made.add(object);
        return object;
    }

    private static Object serializedCopy(Object graph) throws Exception {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(graph);
        }
        return new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    }

    /** Numbers each mutable object as it meets it, so that the text shows which are the same. */
    private static String describe(Object value, IdentityHashMap<Object, Integer> numbers) {
        List<Object> parts;
        if (value instanceof Pair pair) {
            return "Pair " + pair.number() + " " + describe(pair.part(), numbers);
        } else if (value instanceof Node node) {
            parts = Arrays.asList(((Base) node).number, node.resetByConstructor, node.scratch, node.left, node.right);
        } else if (value instanceof Map<?, ?> map) {
            parts = new ArrayList<>(map.keySet());
            parts.addAll(map.values());
        } else if (value instanceof Collection<?> elements) {
            parts = new ArrayList<>(elements);
        } else if (value instanceof Object[] array) {
            parts = Arrays.asList(array);
        } else if (value instanceof byte[] bytes) {
            parts = List.of(Arrays.toString(bytes));
        } else if (value instanceof Date date) {
            parts = List.of(date.toInstant());
        } else {
            return String.valueOf(value);
        }
        Integer known = numbers.putIfAbsent(value, numbers.size());
        return known != null
                ? "#" + known
                : value.getClass().getSimpleName()
                        + parts.stream().map(part -> describe(part, numbers)).toList();
    }
}
