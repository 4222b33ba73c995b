package io.sqlprovider.compat.mapping;

/** The driver's generated keys go into the statement's key properties. */
public final class Jdbc3KeyGenerator implements KeyGenerator {
    /** An instance to share, since none has state. */
    public static final Jdbc3KeyGenerator INSTANCE = new Jdbc3KeyGenerator();

    /** Creates the equal of {@link #INSTANCE}. */
    public Jdbc3KeyGenerator() {}
}
