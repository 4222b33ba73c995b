package io.sqlprovider.internal.call.jdbc;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.Serializable;
import java.io.StringReader;
import java.io.StringWriter;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.nio.charset.StandardCharsets;
import java.sql.Blob;
import java.sql.Clob;
import java.sql.NClob;
import java.sql.SQLException;
import java.sql.SQLFeatureNotSupportedException;
import java.sql.SQLXML;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The content of a driver's stream, large object or XML value. The object itself cannot be recorded: MariaDB's large
 * objects come back empty from serialization, and Connector/J's XML values read whichever row is current.
 *
 * @param type the interface under which the content is handed out again
 * @param content a {@code byte[]} or a {@code String}; null for an XML value that stands for SQL's null
 */
record RecordedContent(Class<?> type, @Nullable Serializable content) implements Serializable, InvocationHandler {
    /** A longer large object is left as the driver's own, which may read it in parts. */
    private static final int LONGEST = 1 << 24;

    /** Returns the value's content, or the value itself if it is none of these kinds. */
    static @Nullable Object of(@Nullable Object value, Method getter) throws IOException, SQLException {
        if (value instanceof InputStream stream) {
            return new RecordedContent(InputStream.class, stream.readAllBytes());
        } else if (value instanceof Reader reader) {
            return new RecordedContent(Reader.class, text(reader));
        } else if (value instanceof SQLXML xml) {
            return new RecordedContent(SQLXML.class, xml.getString());
        } else if (value instanceof Clob clob && getter.getReturnType() != Blob.class) {
            return clob.length() > LONGEST ? value : new RecordedContent(NClob.class, text(clob.getCharacterStream()));
        } else if (value instanceof Blob blob && blob.length() <= LONGEST) {
            try (InputStream stream = blob.getBinaryStream()) {
                return new RecordedContent(Blob.class, stream.readAllBytes());
            }
        }
        return value;
    }

    private static String text(Reader reader) throws IOException {
        try (reader) {
            StringWriter text = new StringWriter();
            reader.transferTo(text);
            return text.toString();
        }
    }

    /** Returns a new object that gives the content from its start, and cannot change it. */
    Object open() {
        if (type == InputStream.class) {
            return new ByteArrayInputStream(bytes());
        } else if (type == Reader.class) {
            return new StringReader(text());
        }
        return Proxy.newProxyInstance(RecordedContent.class.getClassLoader(), new Class<?>[] {type}, this);
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // a driver's large objects are equal only to themselves
    public @Nullable Object invoke(Object proxy, Method method, Object @Nullable [] arguments) throws SQLException {
        return switch (method.getName()) {
            case "length" -> (long) length();
            case "getBytes" -> bytes(arguments);
            case "getBinaryStream", "getAsciiStream" -> new ByteArrayInputStream(bytes(arguments));
            case "getSubString" -> text(arguments);
            case "getCharacterStream" -> new StringReader(text(arguments));
            case "getString" -> content;
            case "free" -> null;
            case "equals" -> proxy == Objects.requireNonNull(arguments)[0];
            case "hashCode" -> System.identityHashCode(proxy);
            case "toString" -> content instanceof String text ? text : type.getSimpleName();
            default ->
                throw new SQLFeatureNotSupportedException("A stream has fetched this row ahead, so its "
                        + type.getSimpleName() + " has no " + method.getName()
                        + ". Give the select a fetchSize of 0 to get the driver's own object.");
        };
    }

    private int length() {
        return content instanceof byte[] bytes ? bytes.length : text().length();
    }

    private String text() {
        return content instanceof String text ? text : "";
    }

    private byte[] bytes() {
        return content instanceof byte[] bytes ? bytes : text().getBytes(StandardCharsets.UTF_8);
    }

    /** @param range a position from 1 and a length, or null for the whole content */
    private String text(Object @Nullable [] range) throws SQLException {
        return range == null ? text() : text().substring(start(range), end(range));
    }

    private byte[] bytes(Object @Nullable [] range) throws SQLException {
        return range == null ? bytes() : Arrays.copyOfRange(bytes(), start(range), end(range));
    }

    private int start(Object[] range) throws SQLException {
        long position = ((Number) range[0]).longValue();
        if (position < 1 || ((Number) range[1]).longValue() < 0) {
            throw new SQLException("A large object's positions start at 1, and a length cannot be negative.");
        }
        return (int) Math.min(position - 1, length());
    }

    private int end(Object[] range) throws SQLException {
        return start(range) + (int) Math.min(((Number) range[1]).longValue(), length() - start(range));
    }
}
