package io.sqlprovider.compat.mapping;

/** The statement gets no keys. */
public final class NoKeyGenerator implements KeyGenerator {
    /** An instance to share, since none has state. */
    public static final NoKeyGenerator INSTANCE = new NoKeyGenerator();

    /** Creates the equal of {@link #INSTANCE}. */
    public NoKeyGenerator() {}
}
