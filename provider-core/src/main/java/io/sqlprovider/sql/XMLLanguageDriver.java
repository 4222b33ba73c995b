package io.sqlprovider.sql;

/** The default language: SQL with <code>#{}</code> and <code>${}</code>, and dynamic elements in {@code <script>}. */
public final class XMLLanguageDriver implements LanguageDriver {
    /** Creates the driver. */
    public XMLLanguageDriver() {}

    @Override
    public SqlNode translate(String source, Class<?> parameterType) {
        return SqlNode.script(source);
    }

    @Override
    public boolean translatesMapperFiles() {
        return false;
    }
}
