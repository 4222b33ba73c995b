/** The mapper that the README shows with a mistake. */
@NullMarked
package com.example.shop;

import org.jspecify.annotations.NullMarked;
