package io.sqlprovider.plus.mapper;

import static io.sqlprovider.testkit.Engine.H2;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sqlprovider.plus.annotation.TableField;
import io.sqlprovider.plus.annotation.TableName;
import io.sqlprovider.plus.type.Jackson3TypeHandler;
import io.sqlprovider.plus.type.JacksonTypeHandler;
import io.sqlprovider.session.SqlSession;
import io.sqlprovider.testkit.DatabaseTest;
import io.sqlprovider.testkit.TestDatabase;
import java.time.LocalDate;
import java.util.List;

class JsonColumnsTest {
    public record Tag(String name, LocalDate since) {}

    @TableName(autoResultMap = true)
    public static class Post {
        public Long id;

        @TableField(typeHandler = Jackson3TypeHandler.class)
        public List<Tag> tags;

        @TableField(typeHandler = JacksonTypeHandler.class)
        public List<Long> readers;
    }

    public interface Posts extends BaseMapper<Post> {}

    private static SqlSession open(TestDatabase db) {
        db.execute("create table post (id bigint, tags varchar(99), readers varchar(99))");
        return Mappers.factory(db, Posts.class).openSession(true);
    }

    @DatabaseTest(H2)
    void eitherJacksonReadsTheElementsAsTheirDeclaredType(TestDatabase db) {
        Post post = new Post();
        post.tags = List.of(new Tag("a", LocalDate.of(2020, 1, 2)));
        post.readers = List.of(1L);
        try (SqlSession session = open(db)) {
            session.getMapper(Posts.class).insert(post);

            assertThat(session.getMapper(Posts.class).selectById(post.id))
                    .usingRecursiveComparison()
                    .isEqualTo(post);
        }
        assertThat(db.value(String.class, "select tags from post"))
                .isEqualTo("[{\"name\":\"a\",\"since\":\"2020-01-02\"}]");
    }

    @DatabaseTest(H2)
    void brokenJsonFailsWithoutShowingIt(TestDatabase db) {
        try (SqlSession session = open(db)) {
            db.execute("insert into post values (1, 'secret', null), (2, null, 'secret')");
            for (long id : List.of(1L, 2L)) {
                assertThatThrownBy(() -> session.getMapper(Posts.class).selectById(id))
                        .hasMessageContaining("could not read column")
                        .hasMessageNotContaining("secret");
            }
        }
    }
}
