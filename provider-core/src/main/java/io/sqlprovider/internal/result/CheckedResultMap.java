package io.sqlprovider.internal.result;

import io.sqlprovider.internal.result.mapping.ResultMapModel;
import io.sqlprovider.internal.result.mapping.ResultMapTraits;

/** A result map with its traits. Neither it nor any result map that it leads to has a mistake. */
record CheckedResultMap(ResultMapModel model, ResultMapTraits traits) {}
