package io.sqlprovider.internal.read;

import io.sqlprovider.internal.base.reflect.Generics;
import io.sqlprovider.internal.base.support.Mistake;
import io.sqlprovider.internal.base.support.Origin;
import io.sqlprovider.internal.read.definition.SqlDefinition;
import io.sqlprovider.internal.read.definition.StatementScope;
import io.sqlprovider.internal.read.xml.ExtensionFactory;
import io.sqlprovider.internal.read.xml.ScriptReader;
import io.sqlprovider.internal.read.xml.ScriptTree;
import io.sqlprovider.internal.read.xml.ScriptWriter;
import io.sqlprovider.internal.read.xml.XmlNode;
import io.sqlprovider.internal.registry.Settings;
import io.sqlprovider.sql.LanguageDriver;
import io.sqlprovider.sql.SqlNode;
import io.sqlprovider.verify.Finding;
import java.lang.reflect.Type;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds a statement's {@link LanguageDriver}, and has it turn the statement's text into a tree of SQL nodes. */
final class LanguageResolver {
    private static final SqlDefinition UNREADABLE = new SqlDefinition.Tree(SqlNode.text(""));

    private final Settings settings;
    private final StatementScope scope;
    private final Map<Class<?>, LanguageDriver> drivers;

    LanguageResolver(Settings settings) {
        this.settings = settings;
        this.scope = new StatementScope(settings, null);
        this.drivers = new HashMap<>(settings.registered().languageDrivers());
    }

    /** Returns the driver of a language, or of the default one. */
    LanguageDriver driver(@Nullable Class<? extends LanguageDriver> language, Origin origin) {
        Class<? extends LanguageDriver> type = language != null ? language : settings.defaultScriptingLanguage();
        LanguageDriver driver = drivers.get(type);
        if (driver == null) {
            driver = ExtensionFactory.create(type, origin);
            drivers.put(type, driver);
        }
        return driver;
    }

    /** Reads the content of an element whose includes are expanded. */
    SqlDefinition read(XmlNode.Element statement, LanguageDriver driver, Type parameterType, List<Mistake> mistakes) {
        if (driver.translatesMapperFiles()) {
            return read(
                    ScriptWriter.write(statement, settings.variables()),
                    statement.origin(),
                    driver,
                    parameterType,
                    mistakes);
        }
        try {
            return new SqlDefinition.Tree(ScriptTree.of(statement, settings.variables()));
        } catch (Mistake mistake) {
            mistakes.add(mistake);
            return UNREADABLE;
        }
    }

    /** Reads plain text or a {@code <script>}. */
    SqlDefinition read(
            String source, Origin origin, LanguageDriver driver, Type parameterType, List<Mistake> mistakes) {
        try {
            SqlNode translated = Objects.requireNonNull(
                    scope.run(() -> driver.translate(source, Generics.raw(parameterType))), "it returned null");
            return new SqlDefinition.Tree(ScriptReader.readAll(translated, origin, settings.variables()));
        } catch (Mistake mistake) {
            mistakes.add(mistake);
        } catch (RuntimeException refused) {
            String problem =
                    "The language " + driver.getClass().getName() + " refused the statement: " + refused.getMessage();
            mistakes.add(new Mistake(Finding.Kind.SYNTAX, origin, problem, refused));
        }
        return UNREADABLE;
    }
}
