/** What every stage needs for its messages: where a definition was written, the nearest valid name, the limits on input, and the decoding of files. */
@NullMarked
package io.sqlprovider.internal.base.support;

import org.jspecify.annotations.NullMarked;
