package io.sqlprovider.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Names the method that writes the SQL of a select on each call.
 *
 * <!-- example: samples/getting-started/src/main/java/com/example/library/SearchMapper.java -->
 * <pre>{@code
 * @SelectProvider(type = SearchSql.class, method = "search")
 * List<Book> search(String author, Integer since);
 * }</pre>
 *
 * <!-- example: samples/getting-started/src/main/java/com/example/library/SearchSql.java -->
 * <pre>{@code
 * public class SearchSql {
 *     public static String search(String author, Integer since) {
 *         SQL sql = new SQL().SELECT("id", "title", "author", "published_in").FROM("book");
 *         if (author != null) {
 *             sql.WHERE("author = #{author}");
 *         }
 *         // ...
 *         return sql.ORDER_BY("published_in", "id").toString();
 *     }
 * }
 * }</pre>
 *
 * <p>The provider method is public, and gets the mapper method's arguments of the same names. It returns SQL, in which
 * <code>#{name}</code> binds an argument. Never concatenate a value into that text.
 *
 * <p>Building the factory throws {@link io.sqlprovider.exception.BuilderException} if the provider method is missing or
 * overloaded, or if the mapper method also has fixed SQL. A call throws:
 *
 * <ul>
 *   <li>{@code BuilderException} if the provider returns null or throws. What it threw is the cause.
 *   <li>{@link io.sqlprovider.exception.BindingException} if the SQL names a parameter that does not exist.
 *   <li>{@link io.sqlprovider.exception.TooManyResultsException} if the method returns one result, and there are several.
 *   <li>{@link io.sqlprovider.exception.PersistenceException}, the superclass of these, if the database fails.
 * </ul>
 *
 * <p>A mapper that is a Spring bean throws a {@code DataAccessException} in their place. For the first three that is a
 * {@code ProviderSystemException}, with the exception above as its cause.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
@Repeatable(SelectProvider.List.class)
public @interface SelectProvider {
    /** The provider class. By default it is the {@code defaultSqlProviderType} setting. */
    Class<?> value() default void.class;

    /** Another name for {@link #value}. */
    Class<?> type() default void.class;

    /** The provider's public method. By default a {@code ProviderMethodResolver} chooses it, or it is {@code provideSql}. */
    String method() default "";

    /** The database that this variant is for. A variant that names none serves all others. */
    String databaseId() default "";

    /** Whether the statement also writes, as {@code insert ... returning} does, so that it needs a commit. */
    boolean affectData() default false;

    /** Holds the variants of one method. The compiler writes it. */
    @Documented
    @Retention(RetentionPolicy.RUNTIME)
    @Target(ElementType.METHOD)
    @interface List {
        /** The variants. */
        SelectProvider[] value();
    }
}
