/** Gives Spring Boot's auto-configured factories the API, the defaults and the settings of MyBatis-Plus. */
@NullMarked
package io.sqlprovider.plus.spring.autoconfigure;

import org.jspecify.annotations.NullMarked;
