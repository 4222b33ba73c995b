/** The superclass of an application's services, which gives each the methods of its mapper. */
@NullMarked
package io.sqlprovider.plus.spring.service;

import org.jspecify.annotations.NullMarked;
