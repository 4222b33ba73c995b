package io.sqlprovider.compat.type;

import java.time.chrono.JapaneseDate;

/** Converts between {@code JapaneseDate} and SQL's {@code DATE}. */
public class JapaneseDateTypeHandler extends BuiltInTypeHandler<JapaneseDate> {
    /** Creates the handler. */
    public JapaneseDateTypeHandler() {
        super(JapaneseDateTypeHandler.class);
    }
}
