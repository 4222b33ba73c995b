package io.sqlprovider.peers.tktemplates.app;

import io.sqlprovider.peers.migrated.Scenario;
import io.sqlprovider.testkit.TestDatabase;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.ibatis.annotations.Lang;
import org.apache.ibatis.annotations.Param;
import org.apache.ibatis.annotations.Select;
import org.apache.ibatis.annotations.SelectProvider;
import org.apache.ibatis.mapping.BoundSql;
import org.apache.ibatis.mapping.SqlSource;
import org.apache.ibatis.scripting.LanguageDriver;
import org.apache.ibatis.scripting.xmltags.XMLLanguageDriver;
import org.apache.ibatis.session.Configuration;
import org.apache.ibatis.session.SqlSession;

/** The language driver that lets an annotation say {@code in (#{ids})}. */
public class Languages implements Scenario {
    public static class InListDriver extends XMLLanguageDriver implements LanguageDriver {
        private static final Pattern LIST = Pattern.compile("\\(#\\{(\\w+)}\\)");

        @Override
        public SqlSource createSqlSource(Configuration configuration, String script, Class<?> parameterType) {
            String expanded = LIST.matcher(script)
                    .replaceAll("(<foreach collection='$1' item='each' separator=','>#{each}</foreach>)");
            return super.createSqlSource(configuration, "<script>" + expanded + "</script>", parameterType);
        }
    }

    public interface Books {
        @Lang(InListDriver.class)
        @Select("select book_title from book where id in (#{ids}) order by id")
        List<String> titles(@Param("ids") List<Long> ids);

        @Lang(InListDriver.class)
        @SelectProvider(type = Texts.class, method = "count")
        int count(@Param("ids") List<Long> ids);

        int inFile(long id);
    }

    public static class Texts {
        public static String count() {
            return "select count(*) from book where id in (#{ids})";
        }
    }

    @Override
    public Object run(TestDatabase db) {

        Book.createTables(db);
        try (SqlSession session = App.open(db, Books.class)) {
            Books books = session.getMapper(Books.class);
            Configuration configuration = session.getConfiguration();
            LanguageDriver driver = configuration.getDefaultScriptingLanguageInstance();
            BoundSql bound = driver.createSqlSource(
                            configuration, "<script>select 1 <if test='a != null'>+ #{a}</if></script>", Map.class)
                    .getBoundSql(Map.of("a", 2));
            return App.seen(
                    books.titles(List.of(1L, 2L)),
                    books.count(List.of(1L, 9L)),
                    books.inFile(2),
                    bound.getSql().replaceAll(" +", " "),
                    bound.getParameterMappings().get(0).getProperty());
        }
    }
}
