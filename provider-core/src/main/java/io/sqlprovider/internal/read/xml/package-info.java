/**
 * The XML machinery that mapper files, configuration files and {@code <script>} texts share: a parser whose elements
 * know their lines, a grammar check, attributes read as values, and dynamic SQL elements turned into {@code SqlNode}s.
 */
@NullMarked
package io.sqlprovider.internal.read.xml;

import org.jspecify.annotations.NullMarked;
