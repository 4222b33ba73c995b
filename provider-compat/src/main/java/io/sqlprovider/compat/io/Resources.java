package io.sqlprovider.compat.io;

import io.sqlprovider.internal.base.support.TextFiles;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringReader;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.charset.Charset;
import java.util.Properties;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** The methods of {@link io.sqlprovider.session.Resources}, and a character set for the readers. The caller closes what it gets. */
public final class Resources {
    // The callers of setCharset expect it to hold for the whole application, so it cannot belong to a configuration.
    private static final AtomicReference<@Nullable Charset> CHARSET = new AtomicReference<>();

    private Resources() {}

    /** Returns the character set of this class's readers, or null if each file's is detected. */
    public static @Nullable Charset getCharset() {
        return CHARSET.get();
    }

    /** Sets the character set of this class's readers. With null, a file is UTF-8 unless it says otherwise. */
    public static void setCharset(@Nullable Charset charset) {
        CHARSET.set(charset);
    }

    /** Opens a resource as text. */
    public static Reader getResourceAsReader(String resource) throws IOException {
        return getResourceAsReader(null, resource);
    }

    /** Opens a resource as text, asking {@code loader} first. */
    public static Reader getResourceAsReader(@Nullable ClassLoader loader, String resource) throws IOException {
        return reader(getResourceURL(loader, resource));
    }

    /** Opens a URL as text. */
    public static Reader getUrlAsReader(String url) throws IOException {
        return reader(TextFiles.url(url));
    }

    private static Reader reader(URL file) throws IOException {
        Charset charset = getCharset();
        return charset == null
                ? new StringReader(TextFiles.text(file))
                : new InputStreamReader(file.openStream(), charset);
    }

    /** Finds a resource. */
    public static URL getResourceURL(String resource) throws IOException {
        return io.sqlprovider.session.Resources.getResourceURL(resource);
    }

    /** Finds a resource, asking {@code loader} first. */
    public static URL getResourceURL(@Nullable ClassLoader loader, String resource) throws IOException {
        return io.sqlprovider.session.Resources.getResourceURL(loader, resource);
    }

    /** Opens a resource. */
    public static InputStream getResourceAsStream(String resource) throws IOException {
        return io.sqlprovider.session.Resources.getResourceAsStream(resource);
    }

    /** Opens a resource, asking {@code loader} first. */
    public static InputStream getResourceAsStream(@Nullable ClassLoader loader, String resource) throws IOException {
        return io.sqlprovider.session.Resources.getResourceAsStream(loader, resource);
    }

    /** Reads a properties file. */
    public static Properties getResourceAsProperties(String resource) throws IOException {
        return io.sqlprovider.session.Resources.getResourceAsProperties(resource);
    }

    /** Reads a properties file, asking {@code loader} first. */
    public static Properties getResourceAsProperties(@Nullable ClassLoader loader, String resource) throws IOException {
        return io.sqlprovider.session.Resources.getResourceAsProperties(loader, resource);
    }

    /** Finds a resource that is a file. */
    public static File getResourceAsFile(String resource) throws IOException {
        return getResourceAsFile(null, resource);
    }

    /** Finds a resource that is a file, asking {@code loader} first. */
    public static File getResourceAsFile(@Nullable ClassLoader loader, String resource) throws IOException {
        try {
            return io.sqlprovider.session.Resources.getResourceAsFile(loader, resource);
        } catch (URISyntaxException e) {
            throw new IOException("The resource '" + resource + "' is no file.", e);
        }
    }

    /** Opens a URL. */
    public static InputStream getUrlAsStream(String url) throws IOException {
        return io.sqlprovider.session.Resources.getUrlAsStream(url);
    }

    /** Reads the properties file at a URL. */
    public static Properties getUrlAsProperties(String url) throws IOException {
        return io.sqlprovider.session.Resources.getUrlAsProperties(url);
    }

    /** Loads a class by its binary name. */
    public static Class<?> classForName(String name) throws ClassNotFoundException {
        return io.sqlprovider.session.Resources.classForName(name);
    }
}
