package io.sqlprovider.internal.result;

import io.sqlprovider.internal.result.mapping.MapModel;
import io.sqlprovider.internal.result.mapping.ResultMapTraits;

/** A result map whose mistakes, and those of the result maps it leads to, have been looked for. */
record CheckedResultMap(MapModel model, ResultMapTraits traits) {}
