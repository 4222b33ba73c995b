package io.sqlprovider.compat.builder;

import io.sqlprovider.exception.BuilderException;
import io.sqlprovider.internal.base.support.TextFiles;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;

/** Reads an XML file to its end, and closes it. */
final class XmlText {
    private XmlText() {}

    static String read(String name, Reader xml) {
        try (xml) {
            return TextFiles.text(name, xml);
        } catch (IOException e) {
            throw new BuilderException("Could not read " + name, e);
        }
    }

    static String read(String name, InputStream xml) {
        try (xml) {
            return TextFiles.decode(name, TextFiles.bytes(name, xml));
        } catch (IOException e) {
            throw new BuilderException("Could not read " + name, e);
        }
    }
}
