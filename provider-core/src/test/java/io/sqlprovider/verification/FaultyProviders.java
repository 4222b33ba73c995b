package io.sqlprovider.verification;

import io.sqlprovider.annotation.DeleteProvider;
import io.sqlprovider.annotation.InsertProvider;
import io.sqlprovider.annotation.MapKey;
import io.sqlprovider.annotation.Options;
import io.sqlprovider.annotation.Param;
import io.sqlprovider.annotation.SelectProvider;
import io.sqlprovider.annotation.UpdateProvider;
import io.sqlprovider.sql.ProviderMethodResolver;
import io.sqlprovider.sql.SQL;
import io.sqlprovider.verification.Library.Book;
import io.sqlprovider.verification.Library.Filter;
import io.sqlprovider.verification.Library.NewBook;
import io.sqlprovider.verification.Library.Reader;
import io.sqlprovider.verification.Library.Sort;
import io.sqlprovider.verify.Finding.Kind;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Providers with one mistake each, in the styles that people write. */
interface FaultyProviders {
    /** The kind of the mistake, and whether only calling the provider shows it. */
    @Retention(RetentionPolicy.RUNTIME)
    @interface Fault {
        Kind value();

        boolean needsCalls() default false;
    }

    @Fault(Kind.UNKNOWN_PARAMETER)
    @SelectProvider(Sql.class)
    List<Book> misspeltInALambda(String title, String author);

    @Fault(Kind.UNKNOWN_PARAMETER)
    @SelectProvider(Sql.class)
    List<Book> misspeltInAnInitializer(String title, String author);

    @Fault(Kind.UNKNOWN_PARAMETER)
    @SelectProvider(Sql.class)
    List<Book> misspeltInAConstant(String title, String author);

    @Fault(Kind.UNKNOWN_PARAMETER)
    @SelectProvider(Sql.class)
    List<Book> misspeltInAHelper(String title, String author);

    @Fault(Kind.UNKNOWN_PARAMETER)
    @SelectProvider(Sql.class)
    List<Book> misspeltInAStaticField(String title, String author);

    @Fault(Kind.UNKNOWN_PARAMETER)
    @SelectProvider(Sql.class)
    List<Book> misspeltInABuilderChain(String title, String author);

    @Fault(Kind.UNKNOWN_PROPERTY)
    @SelectProvider(Sql.class)
    List<Book> misspeltComponent(Filter filter);

    @Fault(Kind.UNKNOWN_PARAMETER)
    @UpdateProvider(Sql.class)
    int missingPrefix(@Param("book") Book book);

    @Fault(Kind.UNKNOWN_PROPERTY)
    @InsertProvider(Sql.class)
    int misspeltPropertyOfAnElement(List<Book> books);

    @Fault(Kind.UNKNOWN_PARAMETER)
    @SelectProvider(Sql.class)
    List<Book> misspeltSubstitution(String title, String sort);

    @Fault(Kind.UNKNOWN_PARAMETER)
    @SelectProvider(Sql.class)
    List<Book> misspeltTest(String title, String author);

    @Fault(Kind.QUOTED_PLACEHOLDER)
    @SelectProvider(Sql.class)
    List<Book> quotedPattern(String title);

    @Fault(Kind.UNCLOSED_PLACEHOLDER)
    @SelectProvider(Sql.class)
    List<Book> unclosedAtTheEnd(int id);

    @Fault(Kind.UNCLOSED_PLACEHOLDER)
    @SelectProvider(Sql.class)
    List<Book> unclosedBeforeAnother(String title, String author);

    @Fault(Kind.SYNTAX)
    @SelectProvider(Sql.class)
    List<Book> unknownJdbcType(int id);

    @Fault(Kind.PROVIDER_PARAMETER_TYPE)
    @SelectProvider(Sql.class)
    List<Book> takesAnotherType(long id);

    @Fault(Kind.PROVIDER_PARAMETER_TYPE)
    @SelectProvider(Sql.class)
    List<Book> takesOneForAList(List<Integer> ids, int limit);

    @Fault(Kind.TAG_OUTSIDE_SCRIPT)
    @SelectProvider(Sql.class)
    List<Book> forgetsTheScript(String title);

    @Fault(Kind.SYNTAX)
    @SelectProvider(Sql.class)
    List<Book> malformedScript(int pages);

    @Fault(Kind.BARE_QUESTION_MARK)
    @SelectProvider(Sql.class)
    List<Book> bareQuestionMark(int id);

    @Fault(Kind.COLLECTION_IN_PLACEHOLDER)
    @SelectProvider(Sql.class)
    List<Book> bindsAList(List<Integer> ids);

    @Fault(Kind.KEY_PROPERTY)
    @Options(useGeneratedKeys = true, keyProperty = "bookId")
    @InsertProvider(Sql.class)
    int misspeltKey(Book book);

    @Fault(Kind.KEY_PROPERTY)
    @Options(useGeneratedKeys = true, keyProperty = "id")
    @InsertProvider(Sql.class)
    int keyOfARecord(NewBook book);

    @Fault(Kind.MAP_KEY)
    @MapKey("isbn")
    @SelectProvider(Sql.class)
    Map<String, Book> misspeltMapKey();

    @Fault(value = Kind.SQL_INJECTION, needsCalls = true)
    @SelectProvider(Sql.class)
    List<Book> gluesAString(String title);

    @Fault(value = Kind.SQL_INJECTION, needsCalls = true)
    @SelectProvider(Sql.class)
    List<Book> gluesAProperty(Book probe);

    @Fault(value = Kind.SQL_INJECTION, needsCalls = true)
    @SelectProvider(Sql.class)
    List<Book> gluesElements(Filter filter);

    @Fault(value = Kind.SQL_INJECTION, needsCalls = true)
    @SelectProvider(Sql.class)
    List<Book> gluesTheOrder(String sort);

    @Fault(value = Kind.SQL_INJECTION, needsCalls = true)
    @SelectProvider(Sql.class)
    List<Book> gluesAMapEntry(Map<String, Object> values);

    @Fault(value = Kind.SQL_INJECTION, needsCalls = true)
    @SelectProvider(Sql.class)
    List<Book> gluesBesideACheckedValue(String title, String sort);

    @Fault(value = Kind.SQL_INJECTION, needsCalls = true)
    @SelectProvider(Sql.class)
    List<Book> gluesWhenTheOtherIsMissing(String title, String author);

    @Fault(value = Kind.VANISHING_WHERE, needsCalls = true)
    @DeleteProvider(Sql.class)
    int deletesEverything(String title, String author);

    @Fault(value = Kind.VANISHING_WHERE, needsCalls = true)
    @UpdateProvider(Sql.class)
    int updatesEverything(Book book);

    @Fault(value = Kind.VANISHING_WHERE, needsCalls = true)
    @DeleteProvider(Sql.class)
    int deletesEverythingForAnEmptyList(List<Integer> ids);

    @Fault(value = Kind.EMPTY_SQL, needsCalls = true)
    @SelectProvider(Sql.class)
    List<Book> returnsNull(List<Integer> ids);

    @Fault(value = Kind.WRITE_IN_SELECT, needsCalls = true)
    @SelectProvider(Sql.class)
    Integer writesUnderSelect(int id);

    @Fault(value = Kind.UNKNOWN_COLUMN, needsCalls = true)
    @SelectProvider(Sql.class)
    List<Book> unknownColumnInABranch(String title, String author);

    @Fault(value = Kind.UNKNOWN_COLUMN, needsCalls = true)
    @SelectProvider(Sql.class)
    List<Book> unknownColumnForOneConstant(Sort sort);

    @Fault(value = Kind.UNKNOWN_TABLE, needsCalls = true)
    @SelectProvider(Sql.class)
    List<Book> unknownTableForFalse(boolean current);

    @Fault(value = Kind.INVALID_SQL, needsCalls = true)
    @SelectProvider(Sql.class)
    List<Book> missingSpace(String title);

    @Fault(value = Kind.INVALID_SQL, needsCalls = true)
    @SelectProvider(Sql.class)
    List<Book> andWithoutWhere(String title, String author);

    @Fault(value = Kind.INVALID_SQL, needsCalls = true)
    @SelectProvider(Sql.class)
    List<Book> trailingComma(List<Integer> ids);

    @Fault(value = Kind.SYNTAX, needsCalls = true)
    @SelectProvider(Sql.class)
    List<Book> scriptBrokenInABranch(Integer pages);

    @Fault(value = Kind.NO_MAPPED_COLUMN, needsCalls = true)
    @SelectProvider(Sql.class)
    List<Reader> matchesNoColumn(int id);

    @Fault(value = Kind.UNKNOWN_PARAMETER, needsCalls = true)
    @SelectProvider(Sql.class)
    List<Book> wrongListName(List<Integer> ids);

    @SuppressWarnings({"DoubleBraceInitialization", "UnusedVariable"}) // the styles that people use
    class Sql implements ProviderMethodResolver {
        private static final String BY_BOTH = String.join(" and ", " where title = #{title}", "author = #{authr}");

        private static String select() {
            return "select id, title from book";
        }

        private static String byAuthor() {
            return " where author = #{authorName}";
        }

        public static String misspeltInALambda(String title, String author) {
            return new SQL()
                    .SELECT("id", "title")
                    .FROM("book")
                    .applyIf(title != null, sql -> sql.WHERE("title like #{titel}"))
                    .toString();
        }

        public static String misspeltInAnInitializer(String title, String author) {
            return new SQL() {
                {
                    SELECT("id, title");
                    FROM("book");
                    if (author != null) {
                        WHERE("author = #{writer}");
                    }
                }
            }.toString();
        }

        public static String misspeltInAConstant() {
            return "select id, title from book where title = #{name}";
        }

        public static String misspeltInAHelper() {
            return "select id, title from book" + byAuthor();
        }

        public static String misspeltInAStaticField() {
            return "select id, title from book" + BY_BOTH;
        }

        public static String misspeltInABuilderChain(String title, String author) {
            StringBuilder sql = new StringBuilder("select id, title from book where 1 = 1");
            if (title != null) {
                sql.append(" and title = ").append("#{tilte}");
            }
            return sql.toString();
        }

        public static String misspeltComponent() {
            return "select id, title from book where published > #{after}";
        }

        public static String missingPrefix() {
            return new SQL()
                    .UPDATE("book")
                    .SET("title = #{title}")
                    .WHERE("id = #{book.id}")
                    .toString();
        }

        public static String misspeltPropertyOfAnElement(List<Book> books) {
            return IntStream.range(0, books.size())
                    .mapToObj(i -> "(#{books[" + i + "].id}, #{books[" + i + "].titel})")
                    .collect(Collectors.joining(", ", "insert into book (id, title) values ", ""));
        }

        public static String misspeltSubstitution() {
            return new SQL()
                    .SELECT("id")
                    .FROM("book")
                    .ORDER_BY("${orderBy(sorting)}")
                    .toString();
        }

        public static String misspeltTest() {
            return "<script>" + select() + "<where><if test='autor != null'>author = #{author}</if></where></script>";
        }

        public static String quotedPattern() {
            return new SQL()
                    .SELECT("id")
                    .FROM("book")
                    .WHERE("title like '%#{title}%'")
                    .toString();
        }

        public static String unclosedAtTheEnd() {
            return new SQL().SELECT("id").FROM("book").WHERE("id = #{id").toString();
        }

        public static String unclosedBeforeAnother(String title) {
            return select() + " where title = #{title and author = #{author}";
        }

        public static String unknownJdbcType() {
            return select() + " where id = #{id,jdbcType=INT}";
        }

        public static String takesAnotherType(String id) {
            return "select id, title from book where id = #{id}";
        }

        public static String takesOneForAList(Integer ids, int limit) {
            return "select id, title from book limit #{limit}";
        }

        public static String forgetsTheScript() {
            return select() + " where 1 = 1 <if test='title != null'>and title = #{title}</if>";
        }

        public static String malformedScript() {
            return "<script>select id, title from book where pages < #{pages}</script>";
        }

        public static String bareQuestionMark() {
            return new SQL().SELECT("id").FROM("book").WHERE("id = ?").toString();
        }

        public static String bindsAList() {
            return select() + " where id in (#{ids})";
        }

        public static String misspeltKey() {
            return "insert into book (title) values (#{title})";
        }

        public static String keyOfARecord() {
            return "insert into book (title) values (#{title})";
        }

        public static String misspeltMapKey() {
            return "select id, title from book";
        }

        public static String gluesAString(String title) {
            return "select id, title from book where title = '" + title + "'";
        }

        public static String gluesAProperty(Book probe) {
            return String.format("select id, title from book where author like '%s%%'", probe.getAuthor());
        }

        public static String gluesElements(Filter filter) {
            return "select id, title from book where author in ('" + String.join("', '", filter.authors()) + "')";
        }

        public static String gluesTheOrder(String sort) {
            return new SQL()
                    .SELECT("id")
                    .FROM("book")
                    .ORDER_BY(sort.toUpperCase(Locale.ROOT))
                    .toString();
        }

        public static String gluesAMapEntry(Map<String, Object> values) {
            return "select id, title from book where title = '" + values.get("title") + "'";
        }

        public static String gluesBesideACheckedValue(String title, String sort) {
            if (!Set.of("pages", "author").contains(sort)) {
                throw new IllegalArgumentException(sort);
            }
            return "select id, title from book where title = '" + title + "' order by " + sort;
        }

        public static String gluesWhenTheOtherIsMissing(String title, String author) {
            return title != null
                    ? "select id, title from book where title = #{title}"
                    : "select id, title from book where author = '" + author + "'";
        }

        public static String deletesEverything(String title, String author) {
            return new SQL()
                    .DELETE_FROM("book")
                    .applyIf(title != null, sql -> sql.WHERE("title = #{title}"))
                    .applyIf(author != null, sql -> sql.WHERE("author = #{author}"))
                    .toString();
        }

        public static String updatesEverything(Book book) {
            return "update book set pages = #{pages} where 1 = 1" + (book.getId() == null ? "" : " and id = #{id}");
        }

        public static String deletesEverythingForAnEmptyList(List<Integer> ids) {
            return ids.isEmpty() ? "delete from book" : "delete from book where id = #{ids[0]}";
        }

        public static String returnsNull(List<Integer> ids) {
            return ids.isEmpty() ? null : "select id, title from book where id = #{ids[0]}";
        }

        public static String writesUnderSelect(int id) {
            return new SQL().DELETE_FROM("book").WHERE("id = #{id}").toString();
        }

        public static String unknownColumnInABranch(String title, String author) {
            return new SQL()
                    .SELECT("id")
                    .FROM("book")
                    .applyIf(author != null, sql -> sql.WHERE("autor = #{author}"))
                    .toString();
        }

        public static String unknownColumnForOneConstant(Sort sort) {
            return "select id, title from book order by " + sort.name().toLowerCase(Locale.ROOT);
        }

        public static String unknownTableForFalse(boolean current) {
            return "select id from " + (current ? "book" : "old_book");
        }

        public static String missingSpace(String title) {
            return "select id, title from book where id > 0 and" + (title == null ? " 1 = 1" : "title = #{title}");
        }

        public static String andWithoutWhere(String title, String author) {
            return "select id, title from book" + (title == null ? "" : " where title = #{title}")
                    + (author == null ? "" : " and author = #{author}");
        }

        public static String trailingComma(List<Integer> ids) {
            StringBuilder sql = new StringBuilder("select id, title from book where id in (");
            for (int i = 0; i < ids.size(); i++) {
                sql.append("#{ids[").append(i).append("]},");
            }
            return sql + ")";
        }

        public static String scriptBrokenInABranch(Integer pages) {
            return "<script>select id, title from book" + (pages == null ? "" : " where pages < #{pages}")
                    + "</script>";
        }

        public static String matchesNoColumn(int id) {
            return new SQL()
                    .SELECT("id, title")
                    .FROM("book")
                    .WHERE("id = #{id}")
                    .toString();
        }

        public static String wrongListName(List<Integer> ids) {
            return select() + " where id = #{" + "items".toLowerCase(Locale.ROOT) + "[" + (ids.size() - 1) + "]}";
        }
    }
}
