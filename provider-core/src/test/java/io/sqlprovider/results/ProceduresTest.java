package io.sqlprovider.results;

import static io.sqlprovider.results.Blogs.BLOGS;
import static io.sqlprovider.results.Blogs.MAPS;
import static org.assertj.core.api.Assertions.assertThat;

import io.sqlprovider.peer.Differential;
import io.sqlprovider.peer.Outcome;
import io.sqlprovider.peer.Scenario;
import io.sqlprovider.results.Blogs.Blog;
import io.sqlprovider.results.Blogs.Post;
import io.sqlprovider.session.SqlSession;
import io.sqlprovider.testkit.Engine;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Several result sets, OUT parameters and cursors, as on MyBatis. */
class ProceduresTest {
    private static final Differential MARIADB = BLOGS.engine(Engine.MARIADB);
    private static final Differential POSTGRESQL = BLOGS.engine(Engine.POSTGRESQL);

    private static final String THREE_SETS = """
            create procedure everything() begin
              select * from blog order by id;
              select * from author order by id;
              select p.*, t.label from post p left join tag t on t.post_id = p.id order by t.label, p.id;
            end""";

    private static final String POSTS_OF = """
            create function posts_of(blog int) returns refcursor language plpgsql as $$
            declare posts refcursor;
            begin open posts for select * from post where blog_id = blog order by id; return posts; end $$""";

    private static Outcome run(
            Differential differential, String routine, String mapper, Scenario<SqlSession> scenario) {
        return differential.mapper(MAPS + mapper).run(session -> {
            try (Statement statement = session.getConnection().createStatement()) {
                statement.execute(routine);
            }
            return scenario.run(session);
        });
    }

    @Test
    void severalResultMapsGiveAListOfLists() {
        Outcome outcome = run(
                MARIADB,
                THREE_SETS,
                "<resultMap id='blog' type='Blog'/><select id='s' resultMap='blog,author' statementType='CALLABLE'>{call everything()}</select>",
                session -> session.selectList("s"));

        assertThat(outcome.<List<List<Object>>>result()).extracting(List::size).containsExactly(3, 3);
    }

    @Test
    void laterResultSetsFillAssociationsAndCollections() {
        String mapper = """
                <resultMap id='tagged' type='Post' extends='post'><collection property='labels' ofType='string'><result column='label'/></collection></resultMap>
                <resultMap id='blog' type='Blog'>
                  <id property='id' column='id'/>
                  <association property='author' resultSet='authors' column='author_id' foreignColumn='id' resultMap='author'/>
                  <collection property='posts' resultSet='posts' column='id' foreignColumn='blog_id' resultMap='tagged'/>
                </resultMap>
                <select id='s' resultMap='blog' resultSets='blogs,authors,posts' statementType='CALLABLE'>{call everything()}</select>""";

        List<Blog> blogs = run(MARIADB, THREE_SETS, mapper, session -> session.selectList("s"))
                .result();

        assertThat(blogs.get(0).author.name).isEqualTo("Ann");
        assertThat(blogs.get(0).posts)
                .extracting(post -> post.labels)
                .containsExactly(List.of("long"), List.of("new", "short"));
    }

    @Test
    void resultSetsMatchOnSeveralColumns() {
        String mapper = """
                <resultMap id='blog' type='Blog'>
                  <collection property='posts' resultSet='posts' column='id,author_id' foreignColumn='blog_id,blog_id' ofType='Post'/>
                </resultMap>
                <select id='s' resultMap='blog' resultSets='blogs,unused,posts' statementType='CALLABLE'>{call everything()}</select>""";

        run(MARIADB, THREE_SETS, mapper, session -> session.selectList("s"));
    }

    @Test
    void outParametersArriveBesideRows() {
        String routine =
                "create procedure counted(inout factor int, out total int) begin select * from author order by id; select count(*) * factor into total from post; set factor = 0; end";
        String mapper =
                "<select id='s' resultMap='author' statementType='CALLABLE'>{call counted(#{factor,mode=INOUT,jdbcType=INTEGER}, #{total,mode=OUT,jdbcType=INTEGER})}</select>";

        Outcome outcome = run(MARIADB, routine, mapper, session -> {
            Map<String, Object> parameter = new HashMap<>(Map.of("factor", 10));
            return List.of(session.selectList("s", parameter), parameter);
        });

        assertThat(outcome.rows().get(1)).isEqualTo(Map.of("factor", 0, "total", 40));
    }

    @Test
    void aRefCursorIsReadWithItsResultMap() {
        String mapper =
                "<select id='s' statementType='CALLABLE'>{#{posts,mode=OUT,jdbcType=OTHER,javaType=java.sql.ResultSet,resultMap=post} = call posts_of(#{id})}</select>";

        Outcome outcome = run(POSTGRESQL, POSTS_OF, mapper, session -> {
            Blog blog = new Blog();
            blog.id = 1;
            session.selectList("s", blog);
            return blog.posts;
        });

        assertThat(outcome.<List<Post>>result())
                .extracting(post -> post.subject)
                .containsExactly("Records", "Streams");
    }

    @Test
    void aResultHandlerGetsTheRowsOfAnOutCursorInPlaceOfTheParameter() {
        String mapper =
                "<select id='s' statementType='CALLABLE'>{#{posts,mode=OUT,jdbcType=OTHER,javaType=java.sql.ResultSet,resultMap=post} = call posts_of(#{id})}</select>";

        Outcome outcome = run(POSTGRESQL, POSTS_OF, mapper, session -> {
            Map<String, Object> parameter = new HashMap<>(Map.of("id", 1));
            List<Object> seen = new ArrayList<>();
            session.select("s", parameter, row -> seen.add(((Post) row.getResultObject()).subject));
            session.select("s", parameter, row -> seen.add(row.getResultCount()));
            seen.add(parameter.containsKey("posts"));
            return seen;
        });

        assertThat(outcome.rows()).containsExactly("Records", "Streams", 1, 2, false);
    }

    @Test
    void aCallAfterOneWithAResultHandlerGetsItsOutCursor() {
        String mapper =
                "<select id='s' statementType='CALLABLE'>{#{posts,mode=OUT,jdbcType=OTHER,javaType=java.sql.ResultSet,resultMap=post} = call posts_of(#{id})}</select>";

        Outcome outcome = run(POSTGRESQL.failingOnPeer(), POSTS_OF, mapper, session -> {
            Map<String, Object> parameter = new HashMap<>(Map.of("id", 1));
            session.select("s", parameter, row -> {});
            session.selectList("s", parameter);
            return ((List<?>) parameter.get("posts")).size();
        });

        assertThat(outcome.<Integer>result()).isEqualTo(2);
    }

    @Test
    void aResultHandlerCountsAndStopsEachOutCursorOnItsOwn() {
        String routine = """
                create function both_lists(out a refcursor, out n int, out b refcursor) language plpgsql as $$
                begin open a for select * from post order by id; n := 7; open b for select * from author order by id; end $$""";
        String mapper = """
                <select id='s' statementType='CALLABLE'>{call both_lists(
                  #{a,mode=OUT,jdbcType=OTHER,javaType=java.sql.ResultSet,resultMap=post}, #{n,mode=OUT,jdbcType=INTEGER},
                  #{b,mode=OUT,jdbcType=OTHER,javaType=java.sql.ResultSet,resultMap=author})}</select>""";

        Outcome outcome = run(POSTGRESQL, routine, mapper, session -> countsUpToTwo(session));

        assertThat(outcome.rows()).containsExactly("Post 1", "Post 2", "Author 1", "Author 2", Map.of("n", 7));
    }

    @Test
    void aResultHandlerCountsAndStopsEachResultSetOnItsOwn() {
        String mapper =
                "<resultMap id='blog' type='Blog'/><select id='s' resultMap='blog,author' statementType='CALLABLE'>{call everything()}</select>";

        Outcome outcome = run(MARIADB, THREE_SETS, mapper, session -> countsUpToTwo(session));

        assertThat(outcome.rows()).containsExactly("Blog 1", "Blog 2", "Author 1", "Author 2", Map.of());
    }

    /** Returns the class and the count of each result that a handler saw, and then the parameter. */
    private static List<Object> countsUpToTwo(SqlSession session) {
        Map<String, Object> parameter = new HashMap<>();
        List<Object> seen = new ArrayList<>();
        session.select("s", parameter, row -> {
            String type = row.getResultObject().getClass().getName();
            seen.add(type.substring(type.indexOf('$') + 1) + " " + row.getResultCount());
            if (row.getResultCount() == 2) {
                row.stop();
            }
        });
        seen.add(parameter);
        return seen;
    }

    @Test
    void aColumnThatIsACursorFillsACollection() {
        String mapper = """
                <resultMap id='blog' type='Blog'><id property='id' column='id'/><collection property='posts' column='posts' jdbcType='CURSOR' resultMap='post'/></resultMap>
                <select id='s' resultMap='blog'>select id, title, posts_of(id) posts from blog order by id</select>""";

        List<Blog> blogs = run(POSTGRESQL.failingOnPeer(), POSTS_OF, mapper, session -> session.selectList("s"))
                .result();

        assertThat(blogs).extracting(blog -> blog.posts.size()).containsExactly(2, 2, 0);
    }
}
