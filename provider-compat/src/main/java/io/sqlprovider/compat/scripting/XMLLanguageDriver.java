package io.sqlprovider.compat.scripting;

import io.sqlprovider.compat.mapping.SqlSource;
import io.sqlprovider.exception.BuilderException;
import io.sqlprovider.internal.base.support.Origin;
import io.sqlprovider.internal.read.xml.ExtensionFactory;
import io.sqlprovider.internal.registry.Registrations;
import io.sqlprovider.session.Configuration;
import org.jspecify.annotations.Nullable;

/**
 * The built-in language, for a subclass to hand rewritten text to.
 *
 * <pre>{@code
 * public SqlSource createSqlSource(Configuration configuration, String script, Class<?> parameterType) {
 *     return super.createSqlSource(configuration, "<script>" + expandLists(script) + "</script>", parameterType);
 * }
 * }</pre>
 */
public class XMLLanguageDriver implements LanguageDriver {
    /** Creates the driver. */
    public XMLLanguageDriver() {}

    /** Returns the SQL of plain text, or of XML that starts with {@code <script>}. */
    @Override
    public SqlSource createSqlSource(Configuration configuration, String script, @Nullable Class<?> parameterType) {
        return ScriptSqlSource.ofScript(configuration, script, parameterType);
    }

    /**
     * Returns a configuration's default language, in place of MyBatis's {@code getDefaultScriptingLanguageInstance}.
     *
     * @throws BuilderException if that language has no {@code createSqlSource}
     */
    public static LanguageDriver defaultOf(Configuration configuration) {
        Class<?> type = configuration.getDefaultScriptingLanguage();
        if (type == io.sqlprovider.sql.XMLLanguageDriver.class) {
            return new XMLLanguageDriver();
        }
        Object registered =
                Registrations.of(configuration).contents().languageDrivers().get(type);
        if ((registered != null ? registered : ExtensionFactory.create(type, Origin.of(type)))
                instanceof LanguageDriver driver) {
            return driver;
        }
        throw new BuilderException(
                "The default language " + type.getName() + " has no createSqlSource. Use new XMLLanguageDriver().");
    }
}
