package io.sqlprovider.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sqlprovider.annotation.Delete;
import io.sqlprovider.annotation.MapKey;
import io.sqlprovider.annotation.Select;
import io.sqlprovider.crud.CrudMapper;
import io.sqlprovider.exception.BindingException;
import io.sqlprovider.fixture.Factories;
import io.sqlprovider.page.Page;
import io.sqlprovider.page.PageRequest;
import io.sqlprovider.testkit.DatabaseTest;
import io.sqlprovider.testkit.Engine;
import io.sqlprovider.testkit.TestDatabase;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A mapper on a session that the application wrote makes each call through that session. */
class WrappedSessionTest {

    @Table(name = "note")
    static class Note {
        @Id
        @GeneratedValue(strategy = GenerationType.IDENTITY)
        Long id;

        String body;
    }

    interface MoreNotes extends CrudMapper<Note> {
        @Select("select body from note where id in (#{list[0]}, #{ids[1]}) order by id")
        String[] some(List<Long> ids);

        @Select("select body from note where id = #{id}")
        Optional<String> body(long id);

        @Select("select * from note")
        @MapKey("body")
        Map<String, Note> byBody();

        @Select("select body from note order by id")
        Page<String> page(PageRequest request);

        @Delete("delete from note where body = #{body}")
        boolean remove(String body);
    }

    private static SqlSession wrapper(InvocationHandler handler) {
        return (SqlSession)
                Proxy.newProxyInstance(SqlSession.class.getClassLoader(), new Class<?>[] {SqlSession.class}, handler);
    }

    @DatabaseTest(Engine.H2)
    void everyKindOfMethodGoesThroughTheWrapper(TestDatabase db) {
        SqlSessionFactory factory = Notes.factory(db, "a", "b", "c");
        factory.getConfiguration().addMapper(MoreNotes.class);
        List<String> called = new ArrayList<>();
        try (SqlSession real = factory.openSession()) {
            SqlSession wrapper = wrapper((proxy, method, arguments) -> {
                called.add(method.getName());
                return method.invoke(real, arguments);
            });
            Notes notes = factory.getConfiguration().getMapper(Notes.class, wrapper);
            MoreNotes more = factory.getConfiguration().getMapper(MoreNotes.class, wrapper);
            Note added = new Note();
            added.body = "d";
            List<String> handled = new ArrayList<>();

            assertThat(more.some(List.of(1L, 3L))).containsExactly("a", "c");
            assertThat(more.body(9)).isEmpty();
            assertThat(more.byBody()).containsOnlyKeys("a", "b", "c");
            assertThat(notes.stream()).containsExactly("a", "b", "c");
            notes.each(row -> handled.add(row.getResultObject()));
            assertThat(handled).containsExactly("a", "b", "c");
            Page<String> page = more.page(PageRequest.of(0, 2));
            assertThat(page.content()).containsExactly("a", "b");
            assertThat(page.total()).isEqualTo(3);
            assertThat(more.insertAndGet(added).id).isEqualTo(4);
            assertThat(notes.rename("a", "z")).isOne();
            assertThat(more.remove("b")).isTrue();
            assertThat(notes.flush()).isEmpty();
        }
        assertThat(String.join(" ", called))
                .isEqualTo("selectList selectOne selectMap selectCursor select selectList insert update delete "
                        + "flushStatements");
    }

    @DatabaseTest(Engine.H2)
    void aPageRequestThatNeverReachesTheEngineIsAnError(TestDatabase db) {
        Configuration configuration = Factories.on(db, MoreNotes.class).getConfiguration();
        MoreNotes more = configuration.getMapper(MoreNotes.class, wrapper((proxy, method, arguments) -> List.of("a")));

        assertThatThrownBy(() -> more.page(PageRequest.of(1, 2)))
                .isInstanceOf(BindingException.class)
                .hasMessageContaining("page request was lost");
    }
}
