/** The factory bean for Spring. It needs no Spring Boot. */
@NullMarked
package io.sqlprovider.plus.spring;

import org.jspecify.annotations.NullMarked;
