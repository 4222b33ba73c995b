package io.sqlprovider.session;

import io.sqlprovider.internal.base.reflect.ClassPath;
import io.sqlprovider.internal.base.support.TextFiles;
import java.io.File;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.net.URISyntaxException;
import java.net.URL;
import java.util.Properties;
import org.jspecify.annotations.Nullable;

/**
 * Opens files on the class path or at a URL. The caller closes what it gets. Without a class loader, the thread's
 * context class loader is used.
 */
public final class Resources {
    private Resources() {}

    /** Finds a resource. */
    public static URL getResourceURL(String resource) throws IOException {
        return getResourceURL(null, resource);
    }

    /** Finds a resource, asking {@code loader} first. */
    public static URL getResourceURL(@Nullable ClassLoader loader, String resource) throws IOException {
        URL own = loader == null ? null : loader.getResource(resource);
        URL found = own != null ? own : ClassPath.resource(resource);
        if (found == null) {
            throw new FileNotFoundException("The class path holds no resource '" + resource + "'.");
        }
        return found;
    }

    /** Opens a resource. */
    public static InputStream getResourceAsStream(String resource) throws IOException {
        return getResourceAsStream(null, resource);
    }

    /** Opens a resource, asking {@code loader} first. */
    public static InputStream getResourceAsStream(@Nullable ClassLoader loader, String resource) throws IOException {
        return getResourceURL(loader, resource).openStream();
    }

    /** Opens a resource as text: UTF-8, unless a byte-order mark or an XML declaration says otherwise. */
    public static Reader getResourceAsReader(String resource) throws IOException {
        return getResourceAsReader(null, resource);
    }

    /** Opens a resource as text, asking {@code loader} first. */
    public static Reader getResourceAsReader(@Nullable ClassLoader loader, String resource) throws IOException {
        return new StringReader(TextFiles.text(getResourceURL(loader, resource)));
    }

    /** Reads a properties file. */
    public static Properties getResourceAsProperties(String resource) throws IOException {
        return getResourceAsProperties(null, resource);
    }

    /** Reads a properties file, asking {@code loader} first. */
    public static Properties getResourceAsProperties(@Nullable ClassLoader loader, String resource) throws IOException {
        return TextFiles.properties(getResourceURL(loader, resource));
    }

    /** Finds a resource that is a file, not an entry of a jar. */
    public static File getResourceAsFile(String resource) throws IOException, URISyntaxException {
        return getResourceAsFile(null, resource);
    }

    /** Finds a resource that is a file, asking {@code loader} first. */
    public static File getResourceAsFile(@Nullable ClassLoader loader, String resource)
            throws IOException, URISyntaxException {
        return new File(getResourceURL(loader, resource).toURI());
    }

    /** Opens a URL. */
    public static InputStream getUrlAsStream(String url) throws IOException {
        return TextFiles.url(url).openStream();
    }

    /** Opens a URL as text. */
    public static Reader getUrlAsReader(String url) throws IOException {
        return new StringReader(TextFiles.text(TextFiles.url(url)));
    }

    /** Reads the properties file at a URL. */
    public static Properties getUrlAsProperties(String url) throws IOException {
        return TextFiles.properties(TextFiles.url(url));
    }

    /** Loads a class by its binary name. */
    public static Class<?> classForName(String name) throws ClassNotFoundException {
        Class<?> type = ClassPath.find(name);
        if (type == null) {
            throw new ClassNotFoundException(name);
        }
        return type;
    }
}
