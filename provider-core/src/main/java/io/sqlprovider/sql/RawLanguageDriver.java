package io.sqlprovider.sql;

import io.sqlprovider.exception.BuilderException;
import java.util.regex.Pattern;

/** The language {@code RAW}: SQL with <code>#{}</code>, which refuses <code>${}</code> and dynamic elements. */
public final class RawLanguageDriver implements LanguageDriver {
    private static final Pattern ELEMENT =
            Pattern.compile("<(if|choose|when|otherwise|where|set|trim|foreach|bind)[\\s/>]");

    /** Creates the driver. */
    public RawLanguageDriver() {}

    /**
     * Returns the statement as it is.
     *
     * @throws BuilderException if it is dynamic
     */
    @Override
    public SqlNode translate(String source, Class<?> parameterType) {
        int open = source.indexOf("${");
        if ((open >= 0 && source.indexOf('}', open) >= 0)
                || (source.stripLeading().startsWith("<script>")
                        && ELEMENT.matcher(source).find())) {
            throw new BuilderException(
                    "The RAW language allows neither ${} nor dynamic elements. Remove them, or use the XML language.");
        }
        return SqlNode.script(source);
    }

    /** As on MyBatis, the restrictions apply only to annotations. */
    @Override
    public boolean translatesMapperFiles() {
        return false;
    }
}
