package io.sqlprovider.internal.read.definition;

import io.sqlprovider.template.SqlComposer;

/** A composer that writes the same text for any parameter, null included. The start-up check may so be certain of its mistakes. */
@FunctionalInterface
public interface FixedTextComposer extends SqlComposer {}
