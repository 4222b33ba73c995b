package io.sqlprovider.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sqlprovider.annotation.FetchType;
import io.sqlprovider.annotation.One;
import io.sqlprovider.annotation.Result;
import io.sqlprovider.annotation.Select;
import io.sqlprovider.exception.ExecutorException;
import io.sqlprovider.fixture.Factories;
import io.sqlprovider.session.DefaultObjectFactory;
import io.sqlprovider.session.SqlSession;
import io.sqlprovider.testkit.DatabaseTest;
import io.sqlprovider.testkit.Engine;
import io.sqlprovider.testkit.TestDatabase;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.Base64;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

/** Results in Java serialization. The bytes were written by the first release, and must never be regenerated. */
class SerializedResultsTest {
    /** A {@link Town} with the id 7, whose twin was not loaded. */
    private static final String UNLOADED_TOWN = """
            rO0ABXNyADdpby5zcWxwcm92aWRlci5pbnRlcm5hbC5yZXN1bHQubGF6eS5MYXp5T2JqZWN0JFVubG9hZGVkAAAAAAAAAAACAARM
            AA1hcmd1bWVudFR5cGVzdAAQTGphdmEvdXRpbC9MaXN0O0wACWFyZ3VtZW50c3EAfgABTAAFcGxhaW50ABJMamF2YS9sYW5nL09i
            amVjdDtMAApwcm9wZXJ0aWVzcQB+AAF4cHNyABFqYXZhLnV0aWwuQ29sbFNlcleOq7Y6G6gRAwABSQADdGFneHAAAAABdwQAAAAA
            eHNyABpqYXZhLnV0aWwuQXJyYXlzJEFycmF5TGlzdNmkPL7NiAbSAgABWwABYXQAE1tMamF2YS9sYW5nL09iamVjdDt4cHVyABNb
            TGphdmEubGFuZy5PYmplY3Q7kM5YnxBzKWwCAAB4cAAAAABzcgAxaW8uc3FscHJvdmlkZXIucmVzdWx0cy5TZXJpYWxpemVkUmVz
            dWx0c1Rlc3QkVG93bgAAAAAAAAABAgACTAACaWR0ABNMamF2YS9sYW5nL0ludGVnZXI7TAAEdHdpbnQAEkxqYXZhL2xhbmcvU3Ry
            aW5nO3hwc3IAEWphdmEubGFuZy5JbnRlZ2VyEuKgpPeBhzgCAAFJAAV2YWx1ZXhyABBqYXZhLmxhbmcuTnVtYmVyhqyVHQuU4IsC
            AAB4cAAAAAdwc3EAfgAEAAAAAXcEAAAAAXQABFRXSU54""";

    /** A {@link Counter} whose place was not loaded, from a JVM with {@code --add-opens} for its superclass. */
    private static final String UNLOADED_COUNTER = """
            rO0ABXNyADdpby5zcWxwcm92aWRlci5pbnRlcm5hbC5yZXN1bHQubGF6eS5MYXp5T2JqZWN0JFVubG9hZGVkAAAAAAAAAAACAARM
            AA1hcmd1bWVudFR5cGVzdAAQTGphdmEvdXRpbC9MaXN0O0wACWFyZ3VtZW50c3EAfgABTAAFcGxhaW50ABJMamF2YS9sYW5nL09i
            amVjdDtMAApwcm9wZXJ0aWVzcQB+AAF4cHNyABFqYXZhLnV0aWwuQ29sbFNlcleOq7Y6G6gRAwABSQADdGFneHAAAAABdwQAAAAA
            eHNyABpqYXZhLnV0aWwuQXJyYXlzJEFycmF5TGlzdNmkPL7NiAbSAgABWwABYXQAE1tMamF2YS9sYW5nL09iamVjdDt4cHVyABNb
            TGphdmEubGFuZy5PYmplY3Q7kM5YnxBzKWwCAAB4cAAAAABzcgA0aW8uc3FscHJvdmlkZXIucmVzdWx0cy5TZXJpYWxpemVkUmVz
            dWx0c1Rlc3QkQ291bnRlcgAAAAAAAAABAgABTAAFcGxhY2V0ABJMamF2YS9sYW5nL1N0cmluZzt4cgAmamF2YS51dGlsLmNvbmN1
            cnJlbnQuYXRvbWljLkF0b21pY0xvbmcawPq0dwAXGAIAAUoABXZhbHVleHIAEGphdmEubGFuZy5OdW1iZXKGrJUdC5TgiwIAAHhw
            AAAAAAUmXABwc3EAfgAEAAAAAXcEAAAAAXQABVBMQUNFeA==""";

    /** What a user's read-only cache was given for a select of "Ashby". */
    private static final String CACHE_ENTRY = """
            rO0ABXNyAChpby5zcWxwcm92aWRlci5pbnRlcm5hbC5jYWNoZS5DYWNoZUVudHJ5AAAAAAAAAAACAARKAAVlcG9jaEoABXN0YW1w
            TAAFbmFtZXN0AA9MamF2YS91dGlsL1NldDtMAAdyZXN1bHRzdAAWTGphdmEvaW8vU2VyaWFsaXphYmxlO3hw6JvRfH99S6sAAAAA
            AEYobHNyABFqYXZhLnV0aWwuQ29sbFNlcleOq7Y6G6gRAwABSQADdGFneHAAAAACdwQAAAADdAAEdG93bnQAASp0AC8jaW8uc3Fs
            cHJvdmlkZXIucmVzdWx0cy5TZXJpYWxpemVkUmVzdWx0c1Rlc3QkQ3hzcgATamF2YS51dGlsLkFycmF5TGlzdHiB0h2Zx2GdAwAB
            SQAEc2l6ZXhwAAAAAXcEAAAAAXQABUFzaGJ5eA==""";

    public static class Town implements Serializable {
        private static final long serialVersionUID = 1L;

        Integer id;
        String twin;

        public String getTwin() {
            return twin;
        }
    }

    public static class Counter extends AtomicLong {
        private static final long serialVersionUID = 1L;

        String place;

        public String getPlace() {
            return place;
        }
    }

    public interface Counters {
        @Select("select 'Ashby'")
        String name(int id);

        @Result(property = "plain", column = "visits")
        @Result(property = "place", column = "id", one = @One(select = "name", fetchType = FetchType.LAZY))
        @Select("select 1 as id, 42 as visits")
        Counter first();
    }

    private static Object read(byte[] bytes) throws Exception {
        return new ObjectInputStream(new ByteArrayInputStream(bytes)).readObject();
    }

    private static Object read(String base64) throws Exception {
        return read(Base64.getMimeDecoder().decode(base64));
    }

    @Test
    void aLazyObjectThatTheReleaseWroteKeepsItsStateAndRefusesWhatWasNotLoaded() throws Exception {
        Town town = (Town) read(UNLOADED_TOWN);

        assertThat(town.id).isEqualTo(7);
        assertThatThrownBy(town::getTwin).hasMessageContainingAll("'twin'", "serialized");
    }

    @Test
    void aCacheEntryThatTheReleaseWroteKeepsEveryComponent() throws Exception {
        assertThat(read(CACHE_ENTRY))
                .extracting("epoch", "stamp", "names", "results")
                .containsExactly(
                        -1685523302875051093L,
                        4597868L,
                        Set.of("*", "town", "#io.sqlprovider.results.SerializedResultsTest$C"),
                        List.of("Ashby"));
    }

    @Test
    void aLazyObjectWithStateInTheJdkIsRefusedRatherThanReadInPart() {
        assertThatThrownBy(() -> read(UNLOADED_COUNTER))
                .isInstanceOf(ExecutorException.class)
                .hasMessageContaining("AtomicLong.value");
    }

    @DatabaseTest(Engine.H2)
    void aClassWithStateInTheJdkIsLoadedAtOnceAndSerializedWhole(TestDatabase db) throws Exception {
        assertSurvivesSerialization(db, new DefaultObjectFactory());
    }

    @DatabaseTest(Engine.H2)
    void aClassWithStateInTheJdkMayComeFromAnObjectFactory(TestDatabase db) throws Exception {
        assertSurvivesSerialization(db, new LazyLoadingTest.OwnFactory());
    }

    private static void assertSurvivesSerialization(TestDatabase db, DefaultObjectFactory objects) throws Exception {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (SqlSession session = Factories.on(
                                db, configuration -> configuration.setObjectFactory(objects), Counters.class)
                        .openSession();
                ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(session.getMapper(Counters.class).first());
        }
        Counter copy = (Counter) read(bytes.toByteArray());

        assertThat(copy.get()).isEqualTo(42);
        assertThat(copy.getPlace()).isEqualTo("Ashby");
    }
}
