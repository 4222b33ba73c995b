package io.sqlprovider.internal.read.xml;

import io.sqlprovider.exception.BuilderException;
import io.sqlprovider.internal.base.support.Limits;
import io.sqlprovider.internal.base.support.Mistake;
import io.sqlprovider.internal.base.support.Origin;
import io.sqlprovider.internal.base.support.TextFiles;
import io.sqlprovider.verify.Finding;
import java.io.IOException;
import java.io.StringReader;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;

/**
 * The JDK's parser, set up so that it opens nothing: no DTD, no external entity, no network. Not thread-safe. Setting
 * one up costs more than parsing a small file, so it is worth keeping for many files.
 */
public final class XmlParser {
    private static final String LIMIT = "http://www.oracle.com/xml/jaxp/properties/";
    private static final int ENTITY_EXPANSIONS = 64_000;
    private static final String ESCAPING = " In SQL, write < as &lt; and & as &amp;, or put the text in <![CDATA[ ]]>.";

    private final XMLReader reader;

    public XmlParser() {
        try {
            reader = SAXParserFactory.newDefaultInstance().newSAXParser().getXMLReader();
            reader.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
            reader.setFeature("http://xml.org/sax/features/external-general-entities", false);
            reader.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
            reader.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
            // The defaults differ between JDKs, and newer ones refuse files that are within our limits.
            reader.setProperty(LIMIT + "maxElementDepth", "0");
            reader.setProperty(LIMIT + "maxGeneralEntitySizeLimit", "0");
            reader.setProperty(LIMIT + "entityExpansionLimit", String.valueOf(ENTITY_EXPANSIONS));
            reader.setProperty(LIMIT + "totalEntitySizeLimit", String.valueOf(Limits.EXPANDED_CHARS));
        } catch (ParserConfigurationException | SAXException e) {
            throw new BuilderException("The JDK's XML parser could not be set up.", e);
        }
    }

    /** Returns the root element of a file, or throws a {@link BuilderException} with the line and the cause. */
    public XmlNode.Element parseFile(String name, String xml) {
        if (xml.length() > Limits.FILE_BYTES) {
            throw TextFiles.tooLarge(name);
        }
        TreeHandler tree = new TreeHandler(new Origin(name, 1));
        try {
            return parse(Prolog.withoutOutsideReferences(TextFiles.withoutByteOrderMark(xml)), tree);
        } catch (Mistake refused) {
            throw new BuilderException(refused.getMessage());
        } catch (SAXException | IOException e) {
            String reason = String.valueOf(e.getMessage());
            String problem = reason.startsWith("JAXP")
                    ? "the file passes a limit of the XML parser. "
                    : "the file is not well-formed XML. ";
            throw new BuilderException(
                    tree.originOf(e) + ": " + problem + reason + (tree.isInSql() ? ESCAPING : ""), e);
        }
    }

    /** Returns the {@code <script>} element. The text may hold users' values, so the message repeats none of it. */
    XmlNode.Element parseScript(String xml, Origin origin) {
        try {
            return parse(xml, new TreeHandler(origin));
        } catch (SAXException | IOException e) {
            String place = e instanceof SAXParseException at
                    ? " at its line " + at.getLineNumber() + ", column " + at.getColumnNumber()
                    : "";
            throw new Mistake(
                    Finding.Kind.SYNTAX, origin, "The <script> is not well-formed XML" + place + "." + ESCAPING, e);
        }
    }

    private XmlNode.Element parse(String xml, TreeHandler tree) throws SAXException, IOException {
        reader.setContentHandler(tree);
        reader.setErrorHandler(tree);
        reader.setProperty("http://xml.org/sax/properties/lexical-handler", tree);
        reader.parse(new InputSource(new StringReader(xml)));
        return tree.root();
    }
}
