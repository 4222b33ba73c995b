package io.sqlprovider.peers.tktemplates.app;

import io.sqlprovider.peers.migrated.Scenario;
import io.sqlprovider.testkit.TestDatabase;
import java.util.ArrayList;
import java.util.List;
import org.apache.ibatis.annotations.Select;
import org.apache.ibatis.session.SqlSession;
import tk.mybatis.mapper.entity.Example;

/** An example in the application's templates, in its SQL and in its Java code. */
public class Examples implements Scenario {
    public interface Books extends OwnExampleMapper<Book> {
        @Select("""
                <script>select id from book <where>
                  ${@tk.mybatis.mapper.util.OGNL@andNotLogicDelete(_parameter)}
                  <trim prefix="(" suffix=")" prefixOverrides="and |or ">
                    <foreach collection="oredCriteria" item="g"><if test="g.valid">${g.andOr} <trim prefix="(" suffix=")" prefixOverrides="and |or ">
                        <foreach collection="g.criteria" item="c">
                          ${@tk.mybatis.mapper.util.OGNL@andOr(c)} ${c.condition}
                          <if test="c.singleValue">#{c.value}</if>
                          <if test="c.betweenValue">#{c.value} and #{c.secondValue}</if>
                          <if test="c.listValue"><foreach collection="c.value" item="v" open="(" separator="," close=")">#{v}</foreach></if>
                        </foreach>
                      </trim>
                    </if></foreach>
                  </trim>
                </where> order by ${orderByClause}</script>""")
        List<Long> ids(Example example);
    }

    @Override
    public Object run(TestDatabase db) {

        Book.createTables(db);
        try (SqlSession session = App.open(db, Books.class)) {
            Books books = session.getMapper(Books.class);
            Example mixed = new Example(Book.class);
            mixed.createCriteria()
                    .andLike("title", "E%")
                    .andBetween("pageCount", 15, 45)
                    .andEqualTo("revision", null);
            mixed.or().andIn("id", List.of(2L, 4L)).andIsNotNull("title").orCondition("page_count <", 0);
            mixed.or();
            mixed.orderBy("title").desc();
            Example chosen = new Example(Book.class).selectProperties("title", "id");
            chosen.setForUpdate(true);
            Example titles = new Example(Book.class);
            titles.setCountProperty("title");
            titles.setDistinct(true);
            Example archived = new Example(Book.class);
            archived.setTableName("book_2020");
            Example longer = new Example(Book.class);
            longer.createCriteria().andGreaterThan("pageCount", 15);
            Book change = new Book();
            change.pageCount = 99;
            Book lost = new Book();
            lost.title = "Lost";
            List<String> criteria = new ArrayList<>();
            for (Example.Criteria group : mixed.getOredCriteria()) {
                for (Example.Criterion each : group.getAllCriteria()) {
                    criteria.add(
                            each.getAndOr() + " " + each.getCondition().replace("  ", " ") + " " + each.getValue());
                }
            }
            return App.seen(
                    criteria,
                    books.ids(mixed),
                    books.find(mixed),
                    books.find(chosen),
                    books.tally(titles),
                    books.tally(archived),
                    books.change(change, longer),
                    App.outcome(() -> books.change(change, new Example(Book.class))),
                    books.matches(change),
                    books.matches(lost),
                    App.outcome(() -> books.hide(new Book())),
                    books.hide(change),
                    books.tally(new Example(Book.class)));
        }
    }
}
