package io.sqlprovider.verification;

import io.sqlprovider.annotation.DeleteProvider;
import io.sqlprovider.annotation.InsertProvider;
import io.sqlprovider.annotation.MapKey;
import io.sqlprovider.annotation.Options;
import io.sqlprovider.annotation.Param;
import io.sqlprovider.annotation.SelectProvider;
import io.sqlprovider.annotation.UpdateProvider;
import io.sqlprovider.sql.ProviderContext;
import io.sqlprovider.sql.ProviderMethodResolver;
import io.sqlprovider.sql.SQL;
import io.sqlprovider.verification.Library.Book;
import io.sqlprovider.verification.Library.Filter;
import io.sqlprovider.verification.Library.Novel;
import io.sqlprovider.verification.Library.Sort;
import java.text.MessageFormat;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.slf4j.LoggerFactory;

/** Providers without a mistake, many of which look like they have one. */
interface SoundProviders {

    @SelectProvider(Sql.class)
    List<Book> optionalConditions(String title, String author);

    @SelectProvider(Sql.class)
    List<Book> initializer(Filter filter);

    @SelectProvider(Sql.class)
    List<Book> loneValueUnderAnyName(int id);

    @SelectProvider(Sql.class)
    List<Book> positionalNames(String title, String author);

    @Options(useGeneratedKeys = true, keyProperty = "id")
    @InsertProvider(Sql.class)
    int selectiveInsert(Book book);

    @UpdateProvider(Sql.class)
    int selectiveUpdate(Book book);

    @SelectProvider(Sql.class)
    List<Book> indexesByConcatenation(List<Integer> ids);

    @SelectProvider(Sql.class)
    List<Book> indexesByAppending(List<Integer> ids);

    @Options(useGeneratedKeys = true, keyProperty = "books.id")
    @InsertProvider(Sql.class)
    int indexesByFormat(@Param("books") List<Book> books);

    @InsertProvider(Sql.class)
    int indexesByMessageFormat(List<Book> books);

    @SelectProvider(Sql.class)
    List<Book> addsToItsMap(String title, String author);

    @SelectProvider(Sql.class)
    List<Book> addsNumberedEntries(@Param("id") List<Integer> ids);

    @SelectProvider(Sql.class)
    List<Book> replacesAListInItsMap(@Param("ids") List<Integer> ids);

    @SelectProvider(Sql.class)
    List<Book> asksItsMapForAName(String title, String author);

    @SelectProvider(Sql.class)
    List<Book> loneMap(Map<String, Object> values);

    @SelectProvider(Sql.class)
    List<Book> foreachVariable(List<Integer> ids);

    @SelectProvider(Sql.class)
    List<Book> bindVariable(String title, int limit);

    @SelectProvider(Sql.class)
    List<Book> loopFromAHelper(List<Integer> ids, int limit);

    @SelectProvider(Sql.class)
    List<Book> testsWithEntities(Integer pages, String title);

    @SelectProvider(Sql.class)
    List<Book> gluesNumbers(int page, Integer size);

    @SelectProvider(Sql.class)
    List<Book> gluesAnEnum(Sort sort);

    @SelectProvider(Sql.class)
    List<Book> checksAgainstAList(String sort, boolean descending);

    @SelectProvider(Sql.class)
    List<Book> fallsBackToADefault(String sort);

    @SelectProvider(Sql.class)
    List<Book> checksAgainstAPattern(String column);

    @SelectProvider(Sql.class)
    List<Book> stripsPunctuation(String column);

    @SelectProvider(Sql.class)
    List<Book> quotesAName(String column);

    @SelectProvider(Sql.class)
    List<Book> parsesANumber(String id);

    @SelectProvider(Sql.class)
    List<Book> guardedSubstitution(String title, String sort);

    @SelectProvider(Sql.class)
    List<Integer> tableOfTheYear(int year);

    @SelectProvider(Sql.class)
    List<Book> gluesADate(LocalDate day);

    @SelectProvider(Sql.class)
    List<Book> fillsItsOwnTemplate(String title, String author);

    @SelectProvider(Sql.class)
    List<Book> patternByConcat(String title);

    @SelectProvider(Sql.class)
    List<Book> placeholderInAComment(String title, String author);

    @SelectProvider(Sql.class)
    List<Book> logsWhatItDoes(String title, String author);

    @DeleteProvider(Sql.class)
    int refusesToDeleteEverything(String title, String author);

    @DeleteProvider(Sql.class)
    int meansToDeleteEverything();

    @SelectProvider(Sql.class)
    List<Book> argumentsThatExcludeEachOther(Integer id, String title);

    @SelectProvider(Sql.class)
    List<Book> knowsASubclass(Book probe);

    @UpdateProvider(Sql.class)
    int helperWithAPrefix(@Param("row") Book row);

    @SelectProvider(Sql.class)
    List<Book> helperWithoutAPrefix(Book book);

    @MapKey("id")
    @SelectProvider(Sql.class)
    Map<Integer, Book> keyedByAProperty();

    @SelectProvider(Sql.class)
    int namesItsTableByContext();

    @SelectProvider(Sql.class)
    List<Book> widensItsArgument(int id);

    @SelectProvider(Sql.class)
    List<Book> instanceMethod(String title);

    @SelectProvider(Sql.class)
    List<Book> takesAnyEntity(Object entity);

    @SelectProvider(type = Sql.class, method = "shared")
    List<Book> sharedByTitle(@Param("byTitle") boolean byTitle, @Param("title") String title);

    @SelectProvider(type = Sql.class, method = "shared")
    List<Book> sharedByAuthor(@Param("author") String author);

    @SuppressWarnings({"DoubleBraceInitialization", "UnusedVariable"}) // the styles that people use
    class Sql implements ProviderMethodResolver {
        private static final Set<String> COLUMNS = Set.of("title", "author");

        private static String select() {
            return "select id, title from book";
        }

        private static String placeholderOfOne() {
            return "#{one}";
        }

        private static String script(String body) {
            return "<script>" + body + "</script>";
        }

        private static String loop(String list, String item, String body) {
            return "<foreach collection='" + list + "' item='" + item + "' open='(' separator=',' close=')'>" + body
                    + "</foreach>";
        }

        private static String byId(boolean prefixed) {
            return prefixed ? " where id = #{row.id}" : " where id = #{id}";
        }

        public static String optionalConditions(String title, String author) {
            return new SQL()
                    .SELECT("id", "title")
                    .FROM("book")
                    .applyIf(title != null, sql -> sql.WHERE("title like #{title}"))
                    .applyIf(author != null, sql -> sql.WHERE("author = #{author}"))
                    .toString();
        }

        public static String initializer(Filter filter) {
            return new SQL() {
                {
                    SELECT("id, title");
                    FROM("book");
                    if (filter.since() != null) {
                        WHERE("published >= #{since}");
                    }
                }
            }.toString();
        }

        public static String loneValueUnderAnyName() {
            return "select id, title from book where id = #{value}";
        }

        public static String positionalNames() {
            return select() + " where title = #{param1} and author = #{arg1}";
        }

        public static String selectiveInsert(Book book) {
            SQL sql = new SQL().INSERT_INTO("book");
            if (book.getId() != null) {
                sql.VALUES("id", "#{id,jdbcType=INTEGER}");
            }
            if (book.getTitle() != null) {
                sql.VALUES("title", "#{title,jdbcType=VARCHAR}");
            }
            return sql.toString();
        }

        public static String selectiveUpdate(Book book) {
            return new SQL()
                    .UPDATE("book")
                    .applyIf(book.getTitle() != null, sql -> sql.SET("title = #{title}"))
                    .applyIf(book.getPages() != null, sql -> sql.SET("pages = #{pages}"))
                    .WHERE("id = #{id}")
                    .toString();
        }

        public static String indexesByConcatenation(List<Integer> ids) {
            return IntStream.range(0, ids.size())
                    .mapToObj(i -> "#{ids[" + i + "]}")
                    .collect(Collectors.joining(", ", select() + " where id in (", ")"));
        }

        public static String indexesByAppending(List<Integer> ids) {
            StringBuilder sql = new StringBuilder(select()).append(" where id in (");
            for (int i = 0; i < ids.size(); i++) {
                sql.append(i > 0 ? ", " : "")
                        .append("#{list[")
                        .append(i)
                        .append(']')
                        .append('}');
            }
            return sql.append(')').toString();
        }

        public static String indexesByFormat(List<Book> books) {
            StringJoiner rows = new StringJoiner(", ", "insert into book (id, title) values ", "");
            for (int i = 0; i < books.size(); i++) {
                rows.add(String.format("(#{books[%d].id}, #{books[%1$d].title})", i));
            }
            return rows.toString();
        }

        public static String indexesByMessageFormat(List<Book> books) {
            MessageFormat row = new MessageFormat("(#'{'list[{0}].id}, #'{'list[{0}].title})");
            return IntStream.range(0, books.size())
                    .mapToObj(i -> row.format(new Object[] {i}))
                    .collect(Collectors.joining(", ", "insert into book (id, title) values ", ""));
        }

        public static String addsToItsMap(Map<String, Object> values) {
            values.put("pattern", "%" + values.get("title") + "%");
            return select() + " where title like #{pattern}";
        }

        public static String addsNumberedEntries(Map<String, Object> values) {
            List<?> ids = (List<?>) values.get("id");
            for (int i = 0; i < ids.size(); i++) {
                values.put("id" + i, ids.get(i));
            }
            return select() + " where id = #{id0}";
        }

        public static String replacesAListInItsMap(Map<String, Object> values) {
            values.put("ids", ((List<?>) values.get("ids")).get(0));
            return select() + " where id = #{ids}";
        }

        public static String asksItsMapForAName(Map<String, Object> values) {
            return select() + (values.containsKey("shelf") ? " where id = #{shelf}" : "");
        }

        public static String loneMap(Map<String, Object> values) {
            return select() + (values.get("title") == null ? "" : " where title = #{title}") + " limit "
                    + values.getOrDefault("size", 10);
        }

        public static String foreachVariable() {
            return "<script>" + select()
                    + " where id in <foreach collection='ids' item='one' open='(' separator=',' close=')'>"
                    + placeholderOfOne() + "</foreach></script>";
        }

        public static String bindVariable() {
            return """
<script>
<bind name="pattern" value="'%' + title + '%'"/>
select id, title from book where title like #{pattern} and pages &lt; 900 limit #{limit}
</script>""";
        }

        public static String loopFromAHelper() {
            return script(select() + " where id in " + loop("ids", "each", "#{each}"));
        }

        public static String testsWithEntities() {
            return script(select() + "<where><if test='pages != null and pages &gt; 0'>pages = #{pages}</if></where>");
        }

        public static String gluesNumbers(int page, Integer size) {
            return select() + " limit " + size + " offset " + page;
        }

        public static String gluesAnEnum(Sort sort) {
            return select() + " order by "
                    + switch (sort) {
                        case TITLE -> "title";
                        case AUTHOR -> "author";
                        case LENGTH -> "pages";
                    };
        }

        public static String checksAgainstAList(String sort, boolean descending) {
            if (!COLUMNS.contains(sort)) {
                throw new IllegalArgumentException("Write #{column} for " + sort);
            }
            return select() + " order by " + sort + (descending ? " desc" : "");
        }

        public static String fallsBackToADefault(String sort) {
            return select() + " order by " + (sort != null && COLUMNS.contains(sort) ? sort : "id");
        }

        public static String checksAgainstAPattern(String column) {
            if (!column.matches("[a-z_]+")) {
                throw new IllegalArgumentException(column);
            }
            return select() + " order by " + column;
        }

        public static String stripsPunctuation(String column) {
            return select() + " order by " + column.replaceAll("\\W", "");
        }

        public static String quotesAName(String column) {
            return select() + " order by `" + column.replace("`", "``") + "`";
        }

        public static String parsesANumber(String id) {
            return select() + " where id = " + Integer.parseInt(id);
        }

        public static String guardedSubstitution() {
            return select() + " where title = #{title} order by ${orderBy(sort)}";
        }

        public static String tableOfTheYear(int year) {
            return "select id from loan_" + year;
        }

        public static String gluesADate(LocalDate day) {
            return select() + " where published = '" + day + "'";
        }

        public static String fillsItsOwnTemplate() {
            return "select id from ${table} where #{column} = #{title}"
                    .replace("${table}", "book")
                    .replace("#{column}", "title");
        }

        public static String patternByConcat() {
            return select() + " where title like concat('%', #{title}, '%') and author <> 'who?'";
        }

        public static String placeholderInAComment() {
            return select() + " where title = #{title} /* and id = #{id} or id = ? */";
        }

        public static String logsWhatItDoes(String title, String author) {
            LoggerFactory.getLogger(Sql.class).trace("Search #{number} of {}", title);
            return select();
        }

        public static String refusesToDeleteEverything(String title, String author) {
            if (title == null && author == null) {
                throw new IllegalArgumentException("No condition");
            }
            return new SQL()
                    .DELETE_FROM("book")
                    .applyIf(title != null, sql -> sql.WHERE("title = #{title}"))
                    .applyIf(author != null, sql -> sql.WHERE("author = #{author}"))
                    .toString();
        }

        public static String meansToDeleteEverything() {
            return new SQL().DELETE_FROM("book").toString();
        }

        public static String argumentsThatExcludeEachOther(Integer id, String title) {
            return select()
                    + (id == null ? "" : " where id = #{id}")
                    + (title == null ? "" : " where title = #{title}");
        }

        public static String knowsASubclass(Book probe) {
            return select() + (probe instanceof Novel ? " where title = #{hero}" : "");
        }

        public static String helperWithAPrefix() {
            return "update book set pages = 1" + byId(true);
        }

        public static String helperWithoutAPrefix() {
            return select() + byId(false);
        }

        public static String keyedByAProperty() {
            return select();
        }

        public static String namesItsTableByContext(ProviderContext context) {
            return "select count(*) from "
                    + (context.getMapperMethod().getName().isEmpty() ? "loan_2024" : "book");
        }

        public static String widensItsArgument(long id) {
            return select() + " where id = " + id;
        }

        public String instanceMethod(String title) {
            return select() + " where title = #{title}";
        }

        public static String takesAnyEntity(Object entity) {
            return "select id from " + entity.getClass().getSimpleName();
        }

        public static String shared(ProviderContext context) {
            return select()
                    + (context.getMapperMethod().getName().endsWith("Title")
                            ? " where title = #{title}"
                            : " where author = #{author}");
        }
    }
}
