/** Parses XML into elements that know their lines, and the dynamic SQL elements into a tree. */
@NullMarked
package io.sqlprovider.internal.read.xml;

import org.jspecify.annotations.NullMarked;
