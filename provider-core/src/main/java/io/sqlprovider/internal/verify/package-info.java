/** The start-up check: it reads a snapshot's definitions and reports mistakes. {@code Verifier} runs the classes named {@code ...Check}, each of which gives {@code Problem}s, and {@code Findings} makes the report of them. A problem is an error only where a call can never succeed, since an error stops an application. */
@NullMarked
package io.sqlprovider.internal.verify;

import org.jspecify.annotations.NullMarked;
