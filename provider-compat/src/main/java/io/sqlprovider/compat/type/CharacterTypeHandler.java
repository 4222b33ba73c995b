package io.sqlprovider.compat.type;

/** Converts between {@code Character} and SQL's {@code CHAR}. */
public class CharacterTypeHandler extends BuiltInTypeHandler<Character> {
    /** Creates the handler. */
    public CharacterTypeHandler() {
        super(CharacterTypeHandler.class);
    }
}
