package io.sqlprovider.internal.host;

import io.sqlprovider.exception.PersistenceException;
import io.sqlprovider.internal.base.reflect.ClassPath;
import io.sqlprovider.internal.base.support.Failures;
import io.sqlprovider.internal.base.support.Spelling;
import io.sqlprovider.internal.base.support.Subject;
import io.sqlprovider.internal.registry.MapperFile;
import io.sqlprovider.internal.registry.Registrations;
import io.sqlprovider.verify.Finding;
import java.net.URL;
import java.sql.SQLException;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** What a container must do just as the engine does: find classes, read files and word messages. */
public final class HostSupport {

    private HostSupport() {}

    /** The class loader of the application. */
    public static ClassLoader classLoader() {
        return ClassPath.loader();
    }

    public static @Nullable Class<?> findClass(String name) {
        return ClassPath.find(name);
    }

    /** Returns the name of a package that a user may have written with slashes. */
    public static String packageName(String written) {
        return ClassPath.packageName(written);
    }

    /** Whether an interface is no mapper itself, and only passes template methods on to those that extend it. */
    public static boolean isTemplateBase(Class<?> type) {
        return Registrations.isTemplateBase(type);
    }

    /** Reads an XML file in whatever encoding it was saved. Throws {@code BuilderException} if that fails. */
    public static XmlFile readXml(URL file) {
        MapperFile read = MapperFile.read(file);
        return new XmlFile(read.name(), read.text());
    }

    /** Returns the valid name that a misspelt one most likely means, or null. */
    public static @Nullable String nearestName(String written, Collection<String> valid) {
        return Spelling.nearest(written, valid);
    }

    /** Returns a sentence, with a leading space, that offers the nearest valid name or lists them. */
    public static String spellingHint(String written, Collection<String> valid) {
        return Spelling.hint(written, valid);
    }

    /** Names a finding's statement with its file and line. */
    public static String subjectOf(Finding finding) {
        return Subject.of(finding.statement(), finding.source(), finding.line());
    }

    /** Wraps a driver's exception, without its message, which may hold a bound value. */
    public static PersistenceException failure(String prefix, SQLException cause) {
        return Failures.of(prefix, cause);
    }

    /** A file's text, and what messages call the file. */
    public record XmlFile(String name, String text) {}
}
