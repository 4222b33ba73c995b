package io.sqlprovider.results;

import static io.sqlprovider.results.Blogs.BLOGS;
import static io.sqlprovider.results.Blogs.MAPS;
import static io.sqlprovider.results.Blogs.blogMapper;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sqlprovider.annotation.FetchType;
import io.sqlprovider.annotation.One;
import io.sqlprovider.annotation.Result;
import io.sqlprovider.annotation.Select;
import io.sqlprovider.exception.PersistenceException;
import io.sqlprovider.fixture.Factories;
import io.sqlprovider.peer.Outcome;
import io.sqlprovider.results.Blogs.Author;
import io.sqlprovider.results.Blogs.Blog;
import io.sqlprovider.session.DefaultObjectFactory;
import io.sqlprovider.session.SqlSession;
import io.sqlprovider.testkit.DatabaseTest;
import io.sqlprovider.testkit.Engine;
import io.sqlprovider.testkit.TestDatabase;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Nested selects that run when their property is first used. */
class LazyLoadingTest {
    private static final String FIRST = "select * from blog where id = 1";
    private static final String PROPERTIES =
            "<id property='id' column='id'/><association property='author' column='author_id' select='author' %s/>"
                    + "<collection property='posts' column='id' select='posts' %1$s/>";
    private static final String LAZY = blogMapper(PROPERTIES.formatted("fetchType='lazy'"), FIRST);

    static final class Closed {
        Author author;
    }

    static class Constructed {
        final String title;
        Author author;

        Constructed(String title) {
            this.title = title;
            setAuthor(null);
        }

        Author getAuthor() {
            return author;
        }

        void setAuthor(Author author) {
            this.author = author;
        }
    }

    public static class OwnFactory extends DefaultObjectFactory {
        private static final long serialVersionUID = 1L;

        @Override
        public <T> T create(Class<T> type) {
            T made = super.create(type);
            if (made instanceof Blog blog) {
                blog.editor = new Author();
            }
            return made;
        }
    }

    private static Blog use(Blog blog, String use) {
        Object unused =
                switch (use) {
                    case "getTitle" -> blog.getTitle();
                    case "getAuthor" -> blog.getAuthor();
                    case "hashCode" -> blog.hashCode();
                    case "setAuthor" -> {
                        blog.setAuthor(null);
                        yield blog.getAuthor();
                    }
                    default -> null;
                };
        return blog;
    }

    @ParameterizedTest
    @CsvSource({"nothing, 1", "getTitle, 1", "getAuthor, 2", "setAuthor, 1", "hashCode, 3"})
    void onlyWhatIsUsedIsLoaded(String use, int selects) {
        Outcome outcome = BLOGS.mapper(LAZY).ignoringCalls().run(session -> use(session.selectOne("s"), use));

        assertThat(outcome.calls()).hasSize(selects);
    }

    @ParameterizedTest
    @CsvSource({"'', 1", "fetchType='eager', 3"})
    void theSettingMakesEverySelectLazyThatDoesNotSayOtherwise(String attribute, int selects) {
        assertThat(BLOGS.setting("lazyLoadingEnabled", true)
                        .mapper(blogMapper(PROPERTIES.formatted(attribute), FIRST))
                        .select("s")
                        .calls())
                .hasSize(selects);
    }

    @ParameterizedTest
    @CsvSource({
        "aggressiveLazyLoading, true, getTitle, 3",
        "lazyLoadTriggerMethods, getTitle, getTitle, 3",
        "lazyLoadTriggerMethods, getTitle, hashCode, 1"
    })
    void settingsChooseTheMethodsThatLoadEverything(String setting, String value, String use, int selects) {
        Outcome outcome = BLOGS.setting(setting, value)
                .mapper(LAZY)
                .ignoringCalls()
                .run(session -> use(session.selectOne("s"), use));

        assertThat(outcome.calls()).hasSize(selects);
    }

    public static class Town {
        public Integer id;
        public String twin;

        public void setId(Integer id) {
            this.id = id;
        }

        public String getTwin() {
            return twin;
        }

        public void setTwin(String twin) {
            this.twin = twin;
        }
    }

    public interface Towns {
        @Select("select 'Ashby'")
        String name(int id);

        @Result(property = "twin", column = "id", one = @One(select = "name", fetchType = FetchType.LAZY))
        @Result(property = "id", column = "id")
        @Select("select 1 as id")
        Town setterLast();

        @Result(property = "id", column = "id")
        @Result(property = "twin", column = "id", one = @One(select = "name", fetchType = FetchType.LAZY))
        @Select("select 1 as id")
        Town setterFirst();

        @Select("select 'Ashby'")
        List<String> names();
    }

    public static class LinkedLists extends DefaultObjectFactory {
        @Override
        protected Class<?> resolveInterface(Class<?> type) {
            return type == List.class ? LinkedList.class : super.resolveInterface(type);
        }
    }

    @Test
    void underAggressiveLoadingASetterThatMappingCallsLoadsToo() {
        BLOGS.setting("aggressiveLazyLoading", "true")
                .call(Towns.class, towns -> towns.setterFirst().twin + " " + towns.setterLast().twin);
    }

    @Test
    void theObjectFactoryMakesTheListOfResults() {
        BLOGS.config("<objectFactory type='" + LinkedLists.class.getName() + "'/>")
                .call(Towns.class, towns -> towns.names().getClass().getName());
    }

    @Test
    void whatTheObjectFactorySetsIsKept() {
        BLOGS.config("<objectFactory type='" + OwnFactory.class.getName() + "'/>")
                .mapper(LAZY)
                .run(session -> use(session.selectOne("s"), "getAuthor"));
    }

    @Test
    void aConstructorsArgumentsAreKept() {
        BLOGS.mapper(lazyAuthorOf(
                        Constructed.class, "<constructor><arg column='title' javaType='string'/></constructor>"))
                .run(session -> {
                    Constructed blog = session.selectOne("s");
                    return List.of(blog.author == null, blog.title, blog.getAuthor());
                });
    }

    @Test
    void aClassThatCannotBeSubclassedIsLoadedAtOnce() {
        Closed closed = (Closed) BLOGS.mapper(lazyAuthorOf(Closed.class, ""))
                .failingOnPeer()
                .select("s")
                .rows()
                .get(0);

        assertThat(closed.author.name).isEqualTo("Ann");
    }

    private static String lazyAuthorOf(Class<?> type, String constructor) {
        return MAPS + "<resultMap id='m' type='" + type.getName() + "'>" + constructor
                + "<association property='author' column='author_id' select='author' fetchType='lazy'/></resultMap>"
                + "<select id='s' resultMap='m'>" + FIRST + "</select>";
    }

    private static Blog detached(TestDatabase db) {
        db.executeScript(Blogs.SCHEMA);
        try (SqlSession session = Factories.on(db, configuration -> Blogs.add(configuration, LAZY))
                .openSession()) {
            return session.selectOne("s");
        }
    }

    @DatabaseTest
    void manyThreadsLoadOnceAfterTheSessionHasClosed(TestDatabase db) {
        Blog blog = detached(db);

        List<CompletableFuture<Author>> readers = Stream.generate(
                        () -> CompletableFuture.supplyAsync(blog::getAuthor, task -> new Thread(task).start()))
                .limit(8)
                .toList();

        assertThat(readers).allSatisfy(reader -> assertThat(reader.join().name).isEqualTo("Ann"));
        assertThat(db.calls()).hasSize(2);
    }

    @DatabaseTest(Engine.H2)
    void aFailedLoadIsTriedAgain(TestDatabase db) {
        Blog blog = detached(db);
        db.execute("alter table post rename to hidden");
        assertThatThrownBy(blog::getPosts)
                .isInstanceOf(PersistenceException.class)
                .hasMessageContaining("test.posts");

        db.execute("alter table hidden rename to post");

        assertThat(blog.getPosts()).hasSize(2);
    }

    @DatabaseTest(Engine.H2)
    void aSerializedCopyKeepsWhatWasLoadedAndRefusesTheRest(TestDatabase db) throws Exception {
        Blog blog = use(detached(db), "getAuthor");

        Blog partial = copyOf(blog);
        Blog whole = copyOf(use(blog, "hashCode"));

        assertThat(partial.getAuthor().name).isEqualTo("Ann");
        assertThatThrownBy(partial::getPosts).hasMessageContaining("'posts'").hasMessageContaining("serialized");
        assertThat(whole).isExactlyInstanceOf(Blog.class);
        assertThat(whole.getPosts()).hasSize(2);
    }

    @DatabaseTest(Engine.H2)
    void jacksonSeesOnlyTheBeansOwnProperties(TestDatabase db) {
        Blog blog = detached(db);
        blog.setAuthor(null);
        blog.setPosts(List.of());

        Map<?, ?> properties = new com.fasterxml.jackson.databind.ObjectMapper().convertValue(blog, Map.class);

        assertThat(properties.keySet())
                .map(Object::toString)
                .containsExactlyInAnyOrder("id", "title", "author", "posts");
    }

    private static Blog copyOf(Blog blog) throws Exception {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(blog);
        }
        return (Blog) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    }
}
