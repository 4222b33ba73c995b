package io.sqlprovider.internal.base.support;

import io.sqlprovider.exception.BuilderException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.net.URL;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Locale;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The one place that reads and decodes a user's file. */
public final class TextFiles {
    private static final Pattern DECLARED = Pattern.compile("\\s*<\\?xml[^>]*?encoding\\s*=\\s*[\"']([^\"']*)[\"']");

    private TextFiles() {}

    @SuppressWarnings("deprecation") // URI refuses the unescaped spaces that file URLs in configurations often have
    public static URL url(String text) throws IOException {
        return new URL(text);
    }

    /** Reads a stream to its end, refusing more than {@link Limits#FILE_BYTES}. */
    public static byte[] bytes(String name, InputStream in) throws IOException {
        byte[] content = in.readNBytes(Limits.FILE_BYTES + 1);
        if (content.length > Limits.FILE_BYTES) {
            throw tooLarge(name);
        }
        return content;
    }

    /** Reads text that the caller has decoded, under the same limit, and drops a byte-order mark. */
    public static String text(String name, Reader in) throws IOException {
        StringBuilder text = new StringBuilder();
        char[] buffer = new char[8192];
        for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
            if (text.append(buffer, 0, count).length() > Limits.FILE_BYTES) {
                throw tooLarge(name);
            }
        }
        return withoutByteOrderMark(text.toString());
    }

    public static BuilderException tooLarge(String name) {
        return new BuilderException(name + " is larger than the file size limit of 16 MB. Split it.");
    }

    public static String withoutByteOrderMark(String text) {
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }

    public static byte[] bytes(URL file) throws IOException {
        try (InputStream in = file.openStream()) {
            return bytes(file.toString(), in);
        }
    }

    public static String text(URL file) throws IOException {
        return decode(file.toString(), bytes(file));
    }

    /** Reads a properties file as UTF-8, or as its byte-order mark says. If that fails, reads it as ISO-8859-1. */
    public static Properties properties(URL file) throws IOException {
        byte[] content = bytes(file);
        String text;
        try {
            text = decode(file.toString(), content);
        } catch (BuilderException notUnicode) {
            text = new String(content, StandardCharsets.ISO_8859_1);
        }
        Properties properties = new Properties();
        properties.load(new StringReader(text));
        return properties;
    }

    /**
     * Decodes by byte-order mark, else by XML declaration, else as UTF-8. Bytes that do not fit that encoding are tried
     * as UTF-8, then with the characters that Windows adds to the encoding, and are otherwise refused.
     */
    public static String decode(String name, byte[] content) {
        Charset charset = charset(name, content);
        ByteBuffer in = ByteBuffer.wrap(content);
        try {
            return withoutByteOrderMark(charset.newDecoder().decode(in).toString());
        } catch (CharacterCodingException e) {
            // An editor has saved the file as UTF-8 and left its declaration alone.
            String unicode = new String(content, StandardCharsets.UTF_8);
            if (unicode.indexOf('\0') < 0 && Arrays.equals(unicode.getBytes(StandardCharsets.UTF_8), content)) {
                return withoutByteOrderMark(unicode);
            }
            String valid = WindowsCodePages.decodeWhileValid(charset, in.rewind());
            if (!in.hasRemaining()) {
                return valid;
            }
            long line = 1 + valid.chars().filter(c -> c == '\n').count();
            throw new BuilderException(
                    name + ":" + line + ": the file is not valid " + charset.name()
                            + ". Save it as UTF-8, or name its encoding, as in <?xml version=\"1.0\" encoding=\"GBK\"?>.",
                    e);
        }
    }

    private static Charset charset(String name, byte[] content) {
        int mark = content.length < 4 ? 0 : ByteBuffer.wrap(content).getInt();
        if (mark == 0x0000FEFF || mark == 0xFFFE0000) {
            return Charset.forName("UTF-32");
        }
        int start = content.length < 2 ? 0 : (content[0] & 0xFF) << 8 | (content[1] & 0xFF);
        if (start == 0xFEFF || (start > 0 && start < 0x80)) {
            return StandardCharsets.UTF_16BE;
        }
        if (start == 0xFFFE || (start > 0 && start < 0x8000 && (start & 0xFF) == 0)) {
            return StandardCharsets.UTF_16LE;
        }
        Matcher declared =
                DECLARED.matcher(new String(content, 0, Math.min(content.length, 200), StandardCharsets.ISO_8859_1));
        if (!declared.lookingAt() || declared.group(1).toUpperCase(Locale.ROOT).startsWith("UTF-16")) {
            return StandardCharsets.UTF_8;
        }
        try {
            return Charset.forName(declared.group(1));
        } catch (IllegalArgumentException e) {
            throw new BuilderException(name + ":1: the encoding '" + declared.group(1) + "' is unknown.", e);
        }
    }
}
