/** Wrappers that end in the call of a mapper, as in {@code users.lambdaQuery().eq(User::getName, name).one()}. */
@NullMarked
package io.sqlprovider.plus.wrapper.chain;

import org.jspecify.annotations.NullMarked;
