/**
 * What every stage needs to read users' input and report on it: origins, mistakes, the wording of failures, spelling
 * hints, the limits on input, and the decoding of files.
 */
@NullMarked
package io.sqlprovider.internal.base.support;

import org.jspecify.annotations.NullMarked;
